import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** Stands before a database for one test. A silenced connection stays open, and passes nothing ever again. */
export async function proxyTo(address) {
  const url = new URL(address);
  const links = new Set();
  const port = Number(url.port);
  let isDown = false;
  let trigger;
  const silence = () => {
    isDown = true;
    for (const link of links) link.isSilent = true;
  };
  const server = createServer({ allowHalfOpen: true }, (near) => {
    const far = connect(port, '127.0.0.1');
    const link = { near, far, isSilent: isDown };
    links.add(link);
    near.on('data', (bytes) => trigger && bytes.includes(trigger) && silence());
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('data', (bytes) => link.isSilent || to.write(bytes));
      from.on('end', () => link.isSilent || to.end());
      from.on('error', () => link.isSilent || to.destroy());
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    for (const { near, far } of links) for (const socket of [near, far]) socket.destroy();
  });
  url.port = String(server.address().port);
  return {
    url: url.href,
    silence,
    /** Goes silent in place of passing this text on. */
    silenceAt: (text) => void (trigger = text),
    /** Lets new connections through. */
    mend() {
      [isDown, trigger] = [false, undefined];
    },
  };
}
