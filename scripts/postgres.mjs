// A throwaway PostgreSQL on loopback, for tests and benchmarks.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chownSync, existsSync, globSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const folders = [...globSync('/usr/lib/postgresql/*/bin'), ...(process.env.PATH ?? '').split(delimiter)];
const bin = folders.find((folder) => ['initdb', 'pg_ctl', 'postgres'].every((name) => existsSync(join(folder, name))));

export const hasPostgres = bin !== undefined;
export const postgresProgram = (name) => join(bin, name);

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** With `tls`, it has a self-signed `certificate` for the name localhost. */
export async function startPostgres({ tls = false } = {}) {
  const data = mkdtempSync(join(tmpdir(), 'formwork-postgres-'));
  // PostgreSQL refuses to run as root.
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
  if (user.uid) chownSync(data, user.uid, user.gid);
  const run = (program, ...args) =>
    execFileSync(postgresProgram(program), ['-D', data, ...args], { ...user, cwd: data, stdio: 'ignore' });

  const port = await freePort();
  const start = () => run('pg_ctl', '-w', '-l', join(data, 'log'), '-o', `-p ${port} -h 127.0.0.1 -k ${data}`, 'start');
  const stop = () => run('pg_ctl', '-w', '-m', 'immediate', 'stop');
  run('initdb', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
  if (tls) {
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout server.key -out server.crt';
    execFileSync('openssl', request.split(' '), { ...user, cwd: data, stdio: 'ignore' });
    appendFileSync(join(data, 'postgresql.conf'), 'ssl = on\n');
  }
  start();
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    certificate: join(data, 'server.crt'),
    start,
    stop,
    remove() {
      if (existsSync(join(data, 'postmaster.pid'))) stop();
      rmSync(data, { recursive: true });
    },
  };
}
