import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

/** Where a page says this, it gets a fresh nonce, which lets its editors add their styles. */
const NONCE_MARK = '__CSP_NONCE__';

/** Where it says this, it gets the way up to the app's root, like `../../`, which holds under a proxy's sub-path too. */
const ROOT_MARK = '__APP_ROOT__';

/** Only map tiles, which are images, may come from elsewhere. */
const headersWith = (nonce?: string): Record<string, string> => ({
  'content-security-policy': [
    "default-src 'self'",
    "script-src 'self'",
    `style-src 'self'${nonce ? ` 'nonce-${nonce}'` : ''}`,
    "img-src 'self' data: https:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; '),
  'x-content-type-options': 'nosniff',
});

type PageSender = (request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply> | undefined;

/** Serves an app's files. Its own addresses are not files: the function that this gives answers those with its page. */
export async function serveStaticApp(app: FastifyInstance, folder: string): Promise<PageSender> {
  const root = resolve(folder);
  const page = resolve(root, 'index.html');
  const element = resolve(root, 'element') + sep;
  if (!existsSync(page)) throw new Error(`There is no index.html in ${root}`);
  await app.register(fastifyStatic, {
    root,
    index: false,
    allowedPath: (path) => path !== '/' && path !== '/index.html',
    // Another site can load a module script, such as the element's, only with CORS.
    setHeaders: (reply, path) =>
      void reply.headers({ ...headersWith(), ...(path.startsWith(element) && { 'access-control-allow-origin': '*' }) }),
  });

  async function send(url: string, reply: FastifyReply): Promise<FastifyReply> {
    const nonce = randomBytes(16).toString('base64');
    const up = '../'.repeat(Math.max(url.replace(/\?.*/s, '').split('/').length - 2, 0)) || './';
    const html = (await readFile(page, 'utf8')).replaceAll(NONCE_MARK, nonce).replaceAll(ROOT_MARK, up);
    return reply
      .headers({ ...headersWith(nonce), 'cache-control': 'no-cache' })
      .type('text/html; charset=utf-8')
      .send(html);
  }
  return ({ method, url }, reply) =>
    ['GET', 'HEAD'].includes(method) && !/^\/(?:v1|assets)(?:[/?]|$)/.test(url) ? send(url, reply) : undefined;
}
