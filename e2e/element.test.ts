import { createServer } from 'node:http';
import { createClient, presets } from '@formwork/client';
import { expect, onTestFinished, test } from 'vitest';
import { serve, visitor } from './harness.ts';

const HOSTILE =
  'html{font-size:62.5%} *{font:9px cursive!important;color:red!important;letter-spacing:9px} input,button,label{display:none!important} body{--formwork-accent:rgb(0,128,0)}';
const NAME = { name: 'name', type: 'string' };

/** Another site, with a strict policy and hostile styles. It answers a POST with each of `answers` in turn. */
async function siteWith(server, body, { script = '', answers = [] } = {}) {
  const posted = [];
  async function answer(request, response) {
    const send = (type, text, status = 200) =>
      response
        .writeHead(status, {
          'content-type': type,
          'content-security-policy': `default-src 'self' ${server}; img-src data:`,
        })
        .end(text);
    if (request.method === 'POST') {
      posted.push(JSON.parse(Buffer.concat(await Array.fromAsync(request))));
      const [status, reply] = answers.shift();
      return send('application/json', JSON.stringify(reply), status);
    }
    if (request.url === '/page.css') return send('text/css', HOSTILE);
    if (request.url === '/page.js') return send('text/javascript', script);
    if (request.url === '/form.json') return send('application/json', JSON.stringify({ fields: [NAME] }));
    if (request.url !== '/') return send('text/plain', '', 404);
    return send(
      'text/html; charset=utf-8',
      `<!doctype html><html lang="en"><link rel="icon" href="data:,"><link rel="stylesheet" href="/page.css">
       <script type="module" src="${server}/element/formwork-element.js"></script>${body}<script src="/page.js"></script>`,
    );
  }
  const site = createServer((request, response) => void answer(request, response));
  await new Promise((resolve) => site.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => site.close().closeAllConnections());
  const user = await visitor();
  await user.page.goto(`http://127.0.0.1:${site.address().port}`);
  return { user, page: user.page, posted };
}

async function publish(definition) {
  const { url } = await serve();
  const { token } = await createClient({ url }).createToken();
  const owner = createClient({ url, token });
  const model = await owner.createModel({ definition, permissions: presets.poll });
  const tag = `<formwork-form src="${url}/v1/models/${model}" tiles="none"></formwork-form>`;
  return { ...(await siteWith(url, tag)), owner, model, stored: async () => (await owner.listRecords(model)).records };
}

test('pointed at a model, it takes a file, a place and a query, whatever the page’s styles', async () => {
  const { user, page, stored } = await publish([
    NAME,
    { name: 'scan', type: 'file' },
    { name: 'place', type: 'point' },
    { name: 'query', type: 'sparql-query' },
  ]);
  await user.box('Name').fill('Ada');
  const styleOf = (locator) =>
    locator.evaluate((element) => {
      const { fontSize, letterSpacing, backgroundColor } = getComputedStyle(element);
      return { fontSize, letterSpacing, backgroundColor, height: element.offsetHeight };
    });
  expect(await styleOf(user.button('Submit'))).toEqual({
    fontSize: '16px',
    letterSpacing: 'normal',
    backgroundColor: 'rgb(0, 128, 0)',
    height: 44,
  });
  await page.getByLabel('Scan').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('hi') });
  await page.locator('.leaflet-container').click();
  await page.locator('.cm-content').fill('ASK {}');
  expect(await page.locator('.cm-gutters').evaluate((element) => getComputedStyle(element).display)).toBe('flex');
  await user.button('Submit').dblclick();
  await user.sees('Thank you');
  expect(await stored()).toMatchObject([
    { name: 'Ada', scan: { id: expect.any(String) }, place: [expect.any(Number), expect.any(Number)], query: 'ASK {}' },
  ]);
});

test('the server’s errors land on their fields, and an answer whose reply was lost is stored once', async () => {
  const { user, page, owner, model, stored } = await publish([NAME]);
  await user.box('Name').fill('Al');
  await owner.putDefinition(model, [{ ...NAME, minLength: 3 }]);
  await user.button('Submit').click();
  await expect.poll(() => user.box('Name').getAttribute('aria-invalid')).toBe('true');

  await user.box('Name').fill('Alma');
  await page.route('**/records', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await user.button('Submit').click();
  await user.sees('Thank you');
  expect(await stored()).toMatchObject([{ name: 'Alma' }]);
});

test('any address takes the JSON, and may refuse it', async () => {
  const { url } = await serve();
  const { user, posted } = await siteWith(
    url,
    '<formwork-form src="form.json" action="/answers" lang="fr"><b slot="thanks">Merci bien</b></formwork-form>',
    {
      answers: [
        [422, { issues: [{ path: ['name'], message: 'Déjà pris' }] }],
        [201, {}],
      ],
    },
  );
  await user.box('Name').fill('Ada');
  await user.button('Envoyer').click();
  await user.link('Déjà pris').click();
  await user.page.keyboard.type('h');
  await user.button('Envoyer').click();
  await user.sees('Merci bien');
  expect(posted.map(({ name }) => name.length)).toEqual([3, 4]);
});

test('a definition that was set before the script loaded is shown, and its answers survive a move', async () => {
  const { url } = await serve();
  const script = `const form = document.querySelector('formwork-form');
    form.definition = { type: 'object', properties: { count: { type: 'integer' }, kind: { enum: Array.from({ length: 99 }, (_, at) => 'Kind ' + at) } } };
    addEventListener('formwork-submit', ({ detail }) => (globalThis.sent = detail));`;
  const { user, page } = await siteWith(url, '<formwork-form>Loading</formwork-form><div></div>', { script });
  await page.getByRole('combobox').fill('Kind 17');
  await user.box('Count').fill('3');
  await page.evaluate(() => document.querySelector('div').append(document.querySelector('formwork-form')));
  await user.button('Submit').click();
  await expect.poll(() => page.evaluate(() => globalThis.sent)).toEqual({ count: 3, kind: 'Kind 17' });
});
