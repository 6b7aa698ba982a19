// `formwork serve` as a process of its own, for the length of one test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const COMMAND = join(import.meta.dirname, '../packages/server/bin/formwork.js');

/** Resolves once the server has printed its address, and rejects with its output if it ends first. */
export async function spawnServe(flags, env, command = COMMAND) {
  const child = spawn(process.execPath, [command, 'serve', ...flags], { env });
  const exited = once(child, 'exit');
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  const url = await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => (output += chunk));
    child.stdout.on('data', (chunk) => {
      const address = /Formwork is at (\S+)/.exec((output += chunk))?.[1];
      if (address) resolve(address.replace(/\/$/, ''));
    });
    void exited.then(() => reject(new Error(output)));
  });
  return { url, child, exited, output: () => output };
}
