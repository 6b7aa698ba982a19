// WebKitGTK speaks only classic WebDriver, which Puppeteer and Playwright do not, and has no headless mode.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { type Driver, findProgram, type Key, type Point } from './driver.ts';

const KEYS: Record<Key, string> = {
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  Backspace: '\uE003',
  End: '\uE010',
  ArrowDown: '\uE015',
  ArrowRight: '\uE014',
};

const moveTo = ({ x, y }: Point) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
const [DOWN, UP] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function webkit(proxy: URL): Promise<Driver> {
  const port = await freePort();
  const program = findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']);
  const screen = spawn(findProgram('XVFB_PATH', ['Xvfb']), ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  const server = spawn(program, [`--port=${port}`], {
    stdio: 'ignore',
    env: { ...process.env, DISPLAY: `:${Number(display)}`, LC_ALL: 'C.UTF-8' },
  });
  const stop = (): void => [server, screen].forEach((child) => child.kill());

  async function send(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  let session: string;
  try {
    await vi.waitFor(() => send('GET', '/status'), { timeout: 60_000 });
    const alwaysMatch = { proxy: { proxyType: 'manual', httpProxy: proxy.host, sslProxy: proxy.host } };
    session = `/session/${(await send('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }

  const act = (type: string, actions: object[]) =>
    send('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] });
  const type = (text: string) =>
    act(
      'key',
      Array.from(text).flatMap((value) => ['keyDown', 'keyUp'].map((action) => ({ type: action, value }))),
    );
  return {
    goto: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (expression) => send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: (point) => act('pointer', [moveTo(point), DOWN, UP]),
    drag: (from, to) =>
      act('pointer', [moveTo(from), DOWN, moveTo({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }), moveTo(to), UP]),
    type,
    press: (key) => type(KEYS[key]),
    screenshot: async () => Buffer.from(await send('GET', `${session}/screenshot`), 'base64'),
    close: () => send('DELETE', session).finally(stop),
  };
}
