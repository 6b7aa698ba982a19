import { launch } from 'puppeteer-core';
import { launchOptions } from '../../../scripts/chromium.mjs';
import { type Driver, findProgram } from './driver.ts';

async function drive(options): Promise<Driver> {
  const browser = await launch({ defaultViewport: { width: 1000, height: 800 }, timeout: 90_000, ...options });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: ({ x, y }) => page.mouse.click(x, y),
    async drag(from, to) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 4 });
      await page.mouse.up();
    },
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

export function chromium(proxy: URL): Promise<Driver> {
  const { executablePath, args } = launchOptions();
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return drive({ executablePath, args: [...args, ...asRoot, '--lang=en-US', `--proxy-server=${proxy.host}`] });
}

export const firefox = (proxy: URL): Promise<Driver> =>
  drive({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']),
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': proxy.hostname,
      'network.proxy.http_port': Number(proxy.port),
      'network.proxy.ssl': proxy.hostname,
      'network.proxy.ssl_port': Number(proxy.port),
      // Or Firefox goes round a proxy that refuses its own requests.
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disabled': true,
      'network.trr.mode': 5,
    },
  });
