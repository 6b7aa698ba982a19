import { expect, test } from 'vitest';
import { png, withFiles } from '../testing/files.ts';
import { onBothEngines, serverFor } from '../testing/harness.ts';

const optional = (name, type, more) => ({ name, type, required: false, ...more });
const note = optional('note', 'string');

onBothEngines((engine) => {
  const { call, model, token, upload, download } = withFiles(serverFor(engine));

  /** A record that was stored under one field, which has since become another. */
  async function changed(before, after, valueFor) {
    const path = await model([note, before], { as: await token(), permissions: { Everyone: ['ALL'] } });
    const value = await valueFor(path);
    const record = `${path}/records/r`;
    expect((await call('PUT', record, { body: { note: 'old', x: value } })).status).toBe(200);
    await call('PUT', `${path}/definition`, { body: { fields: [note, after] } });
    const read = async () => (await call('GET', `${record}?meta=true`)).json;
    const write = async (method, body) => (await call(method, record, { body })).status;
    return { path, value, read, write };
  }

  test.each([
    ['datetime', '2026-12-01T18:45:00', optional('x', 'date')],
    ['string', '007', optional('x', 'int')],
    ['int', 9, optional('x', 'int', { max: 5 })],
  ])('a %s that is sent back is not converted, whatever else is edited', async (type, value, after) => {
    const { read, write } = await changed(optional('x', type), after, () => value);
    expect(await write('PUT', { note: 'new', x: value })).toBe(200);
    expect((await read()).values).toEqual({ note: 'new', x: value });
  });

  test('what is put back untouched is not computed afresh', async () => {
    const computed = optional('x', 'string', { compute: 'upper(note)' });
    const { path, value, read, write } = await changed(optional('x', 'file'), computed, (at) =>
      upload(at, { field: 'x' }),
    );
    const before = await read();
    expect(await write('PUT', before.values)).toBe(200);
    expect((await call('PUT', path, { body: (await call('GET', path)).json })).status).toBe(200);
    expect([await read(), (await download(path, value)).status]).toEqual([before, 200]);
  });

  test('a removed field’s value stays while the object around it is filled in and emptied', async () => {
    const objectOf = (...fields) => optional('x', 'object', { fields });
    const { read, write } = await changed(objectOf(note, optional('old', 'int')), objectOf(note), () => ({ old: 1 }));
    for (const x of [{ old: 1, note: 'hi' }, { old: 1 }]) {
      expect(await write('PUT', { x })).toBe(200);
      expect((await read()).values.x).toEqual(x);
    }
  });

  test('a file that is over a lower limit stays among others, and no new one may join it', async () => {
    const files = optional('x', 'file', { size: '3-' });
    const ofSizes = (path) =>
      Promise.all([900, 100, 100, 900].map((size) => upload(path, { field: 'x', bytes: png(size) })));
    let big, small, added, tooBig;
    const { read, write } = await changed(files, { ...files, maxBytes: 500 }, async (path) => {
      [big, small, added, tooBig] = await ofSizes(path);
      return [big, small];
    });
    for (const x of [[big, small], [small, big], [big], [added, big]]) {
      expect(await write('PUT', { note: 'new', x })).toBe(200);
      expect((await read()).values.x).toEqual(x);
    }
    expect(await write('PATCH', { x: [big, tooBig] })).toBe(400);
  });
});
