// Installs the workspace. It runs before anything is installed, so it uses Node 20 and nothing else.
import { execSync } from 'node:child_process';
import { existsSync, linkSync, realpathSync, rmSync } from 'node:fs';

execSync('npx --yes pnpm@12.29.0 install --frozen-lockfile', {
  stdio: 'inherit',
  env: { ...process.env, FORMWORK_IN_SETUP: '1' },
});

// npm puts node_modules/.bin first on the PATH, so a Node linked there runs every later step.
const executable = process.platform === 'win32' ? 'node.exe' : 'node';
const bundled = `tools/runtime/node_modules/node/bin/${executable}`;
const link = `node_modules/.bin/${executable}`;

if (!existsSync(bundled)) {
  if (Number.parseInt(process.versions.node, 10) < 24) {
    console.error('npm has no Node 24 for this machine. Install Node 24 or later, then run this again.');
    process.exit(1);
  }
} else if (!existsSync(link) || realpathSync(link) !== process.execPath) {
  rmSync(link, { force: true });
  linkSync(realpathSync(bundled), link);
}
