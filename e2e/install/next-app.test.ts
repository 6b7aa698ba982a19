import { spawn } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT, scratch, visitor } from '../harness.ts';
import { appIn, tarballs } from './app-folder.ts';

const cwd = join(scratch, 'next-app');
const QUIET = { NEXT_TELEMETRY_DISABLED: '1' };
let server;
let url;

beforeAll(async () => {
  cpSync(join(ROOT, 'examples/next-app'), cwd, { recursive: true });
  const { run, install } = appIn(cwd);
  await install(...tarballs(join(scratch, 'next-tarballs')).filter((file) => /formwork-(?:react|spec)-/.test(file)));
  await run('npm', ['run', 'build'], QUIET).catch((error) => Promise.reject(new Error(error.stdout + error.stderr)));
  const env = { PATH: process.env.PATH, TZ: 'UTC', ...QUIET };
  server = spawn(process.execPath, ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', '0'], {
    cwd,
    env,
  });
  url = await new Promise((resolve, reject) => {
    let output = '';
    server.stdout.on('data', (text) => /Ready/.test((output += text)) && resolve(/http:\/\/[\d.:]+/.exec(output)[0]));
    server.on('exit', () => reject(new Error(output)));
  });
}, 480_000);
afterAll(() => void server?.kill());

async function book(user, email) {
  await user.page.goto(url);
  await expect.poll(() => user.page.getByLabel('Arrival').inputValue(), { timeout: 15_000 }).not.toBe('');
  await user.box('Name').fill('Ada');
  await user.box('Email').fill(email);
  await user.button('Submit').click();
}

test('a redirect is a success, and an action’s refusal lands on its field', async () => {
  const user = await visitor();
  await book(user, 'ada@example.org');
  await user.sees('Saved at');
  expect(await user.page.evaluate(() => localStorage.length)).toBe(0);
  expect(await user.page.getByText('could not be sent').count()).toBe(0);
  await user.link('New booking').click();
  await expect.poll(() => user.page.getByText('Saved at').isVisible()).toBe(false);
  await expect.poll(() => user.box('Name').inputValue()).toBe('');

  await book(user, 'ADA@example.org');
  await user.link('There is already a booking for this address').click();
  expect(await user.box('Email').evaluate((input) => input.matches(':focus[aria-invalid]'))).toBe(true);
});

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])('today is the visitor’s, in %s', async (timezoneId) => {
  const user = await visitor({ timezoneId });
  await book(user, `${timezoneId.slice(8)}@example.org`);
  await user.sees('Saved at');
  const today = new Date().toLocaleDateString('sv', { timeZone: timezoneId });
  const arrival = user.page.getByLabel('Arrival').filter({ visible: true });
  expect([await arrival.inputValue(), await arrival.getAttribute('min')]).toEqual([today, today]);
});

test('what is typed during a save outlasts the revalidation', async () => {
  const user = await visitor();
  await book(user, 'bo@example.org');
  await user.sees('Saved at');
  const { promise: hasTyped, resolve } = Promise.withResolvers();
  await user.page.route('**/bookings/*', (route) => hasTyped.then(() => route.continue()));
  await user.box('Email').fill('BO2@example.org');
  await user.button('Submit').click();
  await user.button('Sending…').waitFor();
  await user.box('Notes').pressSequentially('Late ');
  resolve();
  await expect.poll(() => user.box('Email').inputValue(), { timeout: 15_000 }).toBe('bo2@example.org');
  await user.page.keyboard.type('train');
  expect(await user.box('Notes').inputValue()).toBe('Late train');
});

test('with no JavaScript, the form says that it needs it', async () => {
  const user = await visitor({ javaScriptEnabled: false });
  await user.page.goto(url);
  expect(await user.page.locator('form noscript p').isVisible()).toBe(true);
});
