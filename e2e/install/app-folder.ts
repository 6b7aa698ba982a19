import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { pack } from '../../scripts/pack.mjs';

// By default, npm waits five minutes for one request that hangs.
const PATIENCE = [
  '--prefer-offline',
  '--fetch-timeout=60000',
  '--fetch-retries=4',
  '--fetch-retry-mintimeout=1000',
  '--fetch-retry-maxtimeout=5000',
];

export function tarballs(folder) {
  pack(folder);
  return readdirSync(folder).map((file) => join(folder, file));
}

/** Runs commands in the folder of an app outside the clone. */
export function appIn(cwd) {
  // Vitest's settings are not the host's.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(?:NODE_ENV|VITEST)/.test(name)));
  const run = (command, args, more) => promisify(execFile)(command, args, { cwd, env: { ...env, ...more } });
  return { run, install: (...args) => run('npm', ['install', '--no-audit', '--no-fund', ...PATIENCE, ...args]) };
}
