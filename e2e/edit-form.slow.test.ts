import { createClient, presets } from '@formwork/client';
import { expect, test } from 'vitest';
import { serve, visitor } from './harness.ts';

const KIND = { name: 'kind', label: 'Kind', type: 'enum', choices: ['Poster', 'Screen'] };
const NOTE = { name: 'note', label: 'Note', type: 'string' };
const DEFINITION = { title: 'Panels', fields: [KIND, NOTE] };

async function edit(definition, records = []) {
  const { url } = await serve();
  const { token } = await createClient({ url }).createToken();
  const client = createClient({ url, token });
  const model = await client.createModel({ definition, records, permissions: presets.poll });
  const owner = await visitor();
  await owner.page.addInitScript((value) => localStorage.setItem('formwork-demo:token', value), token);
  await owner.page.goto(`${url}/forms/${model}`);
  await owner.tab('Edit').click();
  return {
    owner,
    client,
    model,
    published: async () => (await client.getDefinition(model)).value,
    onCanvas: (text) => owner.page.locator('.formwork-builder-canvas').getByText(text, { exact: true }),
  };
}

test('an owner is told what a change means, and saving leaves the stored answers as they were', async () => {
  const records = Array.from({ length: 13 }, (_, index) => ({ kind: index ? 'Screen' : 'Poster', note: 'Hello' }));
  const { owner, client, model, published, onCanvas } = await edit(DEFINITION, records);
  await onCanvas('Kind').click();
  await owner.button('Remove Choice 2').click();
  await onCanvas('Note').click();
  await owner.box('Name').fill('remark');
  expect(await owner.violations()).toEqual([]);
  await owner.page.reload();
  await owner.sees('Your unsaved changes were kept');
  await owner.button('Discard changes').click();
  await owner.button('Bring back my version').click();

  await owner.button('Save…').click();
  await owner.sees('12 answers use the choice that you removed, “Screen”.');
  await owner.sees('13 answers have a value under the name “note”, which is now “remark”.');
  expect(await owner.violations()).toEqual([]);
  expect(await published()).toEqual(DEFINITION);
  await owner.button('Save and publish').click();
  await owner.sees('Saved.');
  expect((await published()).fields).toEqual([
    { ...KIND, choices: ['Poster'] },
    { ...NOTE, name: 'remark' },
  ]);
  expect(await (await client.exportRecords(model, 'json')).json()).toMatchObject({ records });
  expect(await owner.page.evaluate(() => Object.keys(localStorage).join())).not.toContain('edit:');
});

test('editing an answer keeps the values of fields that have left the form, and empties what was emptied', async () => {
  const fields = [KIND, { ...NOTE, required: false }];
  const before = { fields: [...fields, { name: 'height', type: 'int' }] };
  const { owner, client, model } = await edit(before, [{ kind: 'Poster', note: 'Hello', height: 2 }]);
  await client.putDefinition(model, { fields });
  const [{ id }] = (await client.listRecords(model)).records;
  await owner.page.goto(new URL(`/forms/${model}/records/${id}/edit`, owner.page.url()).href);
  await owner.box('Note').fill('');
  await owner.page.getByRole('radio', { name: 'Screen' }).check();
  await owner.button('Save').click();
  await owner.page.waitForURL(`**/records/${id}`);
  expect((await client.getRecord(model, id)).value).toEqual({ id, kind: 'Screen', note: null, height: 2 });
});

test('a field’s name stops following its label once it is published', async () => {
  const { owner, published, onCanvas } = await edit(DEFINITION);
  await owner.button('Number').click();
  for (const label of ['Height', 'Height in metres']) {
    if (label !== 'Height') await onCanvas('Height').click();
    await owner.box('Label').fill(label);
    await owner.button('Save…').click();
    await owner.sees('This form has no answers yet');
    await owner.button('Save and publish').click();
    await owner.sees('Saved.');
    expect((await published()).fields.at(-1)).toMatchObject({ name: 'height', label });
  }
});

test('an edit that someone saves at the last moment is noticed, and both people’s work is kept', async () => {
  const { owner, client, model, published, onCanvas } = await edit(DEFINITION);
  await owner.box('Title').fill('My panels');
  await onCanvas('Note').click();
  await owner.box('Label').fill('Remarks');
  await owner.button('Save…').click();
  await owner.button('Save and publish').waitFor();
  const theirs = { title: 'Their panels', fields: [KIND, NOTE, { name: 'lit', type: 'boolean' }] };
  await client.putDefinition(model, theirs);
  await owner.button('Save and publish').click();
  await owner.sees('Someone else changed this form');
  expect(await owner.violations()).toEqual([]);
  expect(await published()).toEqual(theirs);

  await owner.page.getByRole('radio', { name: 'My panels' }).check();
  await owner.button('Combine the changes').click();
  await onCanvas('Lit').waitFor();
  await owner.button('Save…').click();
  await owner.button('Save and publish').click();
  await owner.sees('Saved.');
  expect(await published()).toEqual({
    title: 'My panels',
    fields: [KIND, { ...NOTE, label: 'Remarks' }, theirs.fields[2]],
  });
});

test('a JSON Schema is edited as text, a mistake is not saved, and work that cannot be stored warns', async () => {
  const schema = (maximum) => ({ type: 'object', properties: { n: { type: 'integer', maximum } } });
  const { owner, published } = await edit(schema(9), [{ n: 8 }]);
  await owner.page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error('Full');
    };
  });
  await owner.box('Definition').fill('{"type" 1');
  await owner.button('Save…').click();
  await owner.sees('The form has a mistake, and cannot be saved yet');
  expect(await owner.violations()).toEqual([]);
  await owner.box('Definition').fill(JSON.stringify(schema(5)));

  const asked = owner.page.waitForEvent('dialog');
  await owner.page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();

  await owner.button('Save…').click();
  await owner.sees('1 answer has a value above the new highest, 5.');
  await owner.button('Save and publish').click();
  await owner.sees('Saved.');
  expect(await published()).toEqual(schema(5));
});
