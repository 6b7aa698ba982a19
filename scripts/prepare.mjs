// npm runs this when Formwork is installed from git. The build needs the workspace, which npm cannot install.
import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

if (!process.env.FORMWORK_IN_SETUP) {
  if (!existsSync('node_modules/.modules.yaml')) rmSync('node_modules', { recursive: true, force: true });
  execSync('npm run build', { stdio: 'inherit' });
}
