import { execFile } from 'node:child_process';
import { expect } from 'vitest';
import { COMMAND, scratch } from './harness.ts';

/** Runs a program to its end, while the test's own server goes on. */
export const run = (program, args, env = {}) =>
  new Promise((resolve) => {
    execFile(program, args, { cwd: scratch, env: { PATH: process.env.PATH, ...env } }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

export const formwork = (...args) => run(process.execPath, [COMMAND, ...args]);

export const failure = (message) => ({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
