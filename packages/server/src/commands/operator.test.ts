import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { failure, formwork } from '../testing/command.ts';
import { newStore, png, serveFiles } from '../testing/files.ts';
import { newDatabase, onBothEngines } from '../testing/harness.ts';

onBothEngines((engine) => {
  async function setUp() {
    const database = await newDatabase(engine);
    const server = await serveFiles({ database, ...(await newStore('folder')).options });
    const as = await server.token();
    const fields = [{ name: 'photo', type: 'file', required: false }];
    await server.call('PUT', '/models/trees/definition', { as, body: { title: 'Old \u001B[2Jtrees', fields } });
    return { ...server, as, command: (...args) => formwork(...args, '--database', database) };
  }

  test('models lists private models too, with their records and the room of their files', async () => {
    const { call, upload, as, command } = await setUp();
    const photo = await upload('/models/trees', { as, bytes: png(2000) });
    for (const body of [{ photo }, {}]) await call('POST', '/models/trees/records', { as, body });
    const { stdout } = await command('models');
    expect(stdout).toMatch(/^MODEL +RECORDS +FILES +TITLE\ntrees +2 +2\skB {2}Old {2}\[2Jtrees\n$/);
  });

  test('grant gives a new token every permission while the server runs, and takes none away', async () => {
    const { call, token, as, command } = await setUp();
    const heir = await token();
    const { id } = heir.credentials;
    expect((await call('GET', '/models/trees', { as: heir })).status).toBe(403);
    expect(await command('grant', 'tres', id)).toEqual(failure('There is no model “tres”'));
    expect(await command('grant', 'trees', heir.token)).toEqual(failure('No token has that credentials id'));
    expect(await command('grant', 'trees')).toEqual(failure('Usage: formwork grant MODEL ID'));
    expect((await command('grant', 'trees', id)).status).toBe(0);
    const { json } = await call('GET', '/models/trees/permissions', { as: heir });
    expect([json[id].length, json[as.credentials.id].length]).toEqual([12, 12]);
  });
});

test.each([['models'], ['grant', 'a', 'b'], ['backup', 'folder']])(
  '%s makes no database of a typo',
  async (...args) => {
    const database = await newDatabase('sqlite');
    expect(await formwork(...args, '--database', database)).toEqual(failure(database));
    expect(existsSync(database)).toBe(false);
  },
);
