import { expect, test } from 'vitest';
import { onBothEngines, serverFor } from '../testing/harness.ts';

const only = (name) => ({ fields: [{ name, type: 'string' }] });

onBothEngines((engine) => {
  const { call, model, token } = serverFor(engine);
  const put = (id, as, definition, more) =>
    call('PUT', `/models/${id}`, { as, body: { definition, permissions: { Everyone: ['read_definition'] }, ...more } });
  const embedding = (id, as) =>
    model([{ name: 'inner', type: 'object', model: id }], {
      as,
      permissions: { Everyone: ['read_definition', 'create_record'] },
    });
  /** What the embedded model asks for, as an empty answer shows. */
  async function askedBy(path) {
    const [{ name, code }] = (await call('POST', `${path}/records`, { body: { inner: {} } })).json.errors;
    return code === 'required' ? name : code;
  }

  test.each(['signed in', 'anonymous'])(
    'a stranger who takes the id of a model that was %s is not embedded',
    async (kind) => {
      const [owner, author, stranger] = [
        kind === 'anonymous' ? undefined : await token(),
        await token(),
        await token(),
      ];
      const id = `address-${kind[0]}`;
      await put(id, owner, only('city'));
      const path = await embedding(id, author);
      const outer = await embedding(path.split('/').at(-1), await token());
      const relation = await model([{ name: 'to', type: 'oneof', model: id }]);
      const asEmbedded = async () =>
        (await call('GET', `/models/${id}/definition?embedded_in=${path.split('/').at(-1)}`)).status;
      expect([await askedBy(path), await asEmbedded()]).toEqual(['inner.city', 200]);

      await call('DELETE', `/models/${id}`, { as: owner });
      const permissions = { Everyone: ['ALL'], [author.credentials.id]: ['ALL'] };
      await put(id, stranger, only('card_number'), { permissions, records: [{ id: 'r', card_number: '1' }] });
      expect([await askedBy(path), await asEmbedded()]).toEqual(['model_missing', 404]);
      for (const holder of [path, outer])
        expect((await call('GET', `${holder}/schema`)).text).not.toContain('card_number');
      expect((await call('POST', `${relation}/records`, { body: { to: 'r' } })).json.errors[0].code).toBe('no_record');
    },
  );

  test('a model that its creator deletes and makes again is still embedded', async () => {
    const [owner, author] = [await token(), await token()];
    await put('remade', owner, only('city'));
    const path = await embedding('remade', author);
    await call('DELETE', '/models/remade', { as: owner });
    await put('remade', owner, only('town'));
    expect(await askedBy(path)).toBe('inner.town');
  });

  test('a model that is made private stays as it was last seen, until it is shared again', async () => {
    const [owner, author] = [await token(), await token()];
    const define = (name) => call('PUT', '/models/shy/definition', { as: owner, body: only(name) });
    const grant = (sign) =>
      call('PATCH', '/models/shy/permissions', { as: owner, body: { Everyone: [`${sign}read_definition`] } });
    await put('shy', owner, only('first'));
    const [path, ownPath] = [await embedding('shy', author), await embedding('shy', owner)];
    await define('second');
    await grant('-');
    await define('secret');
    expect([await askedBy(path), await askedBy(ownPath)]).toEqual(['inner.second', 'inner.secret']);
    await grant('+');
    expect(await askedBy(path)).toBe('inner.secret');
    await put('shy', owner, only('more_secret'), { permissions: {} });
    expect(await askedBy(path)).toBe('inner.secret');
  });

  test('an embedded model does not pass on a private one that it comes to embed', async () => {
    const [owner, author] = [await token(), await token()];
    await put('middle', owner, only('city'));
    await put('vault', owner, only('secret'), { permissions: {} });
    const path = await embedding('middle', author);
    await put('middle', owner, { fields: [{ name: 'deep', type: 'object', model: 'vault' }] });
    const { text } = await call('POST', `${path}/records`, { body: { inner: { deep: {} } } });
    expect([text.includes('model_missing'), text.includes('secret')]).toEqual([true, false]);
  });
});
