import { expect, test } from 'vitest';
import { onBothEngines, serverFor } from '../testing/harness.ts';

const optional = (fields) => fields.map((field) => ({ required: false, ...field }));
const tally = (count, counts = {}) => ({
  count,
  choices: Object.entries(counts).map(([value, held]) => ({ value, count: held })),
});

onBothEngines((engine) => {
  const { call, model, token } = serverFor(engine);
  const talliesOf = async (path, query = '', as) =>
    (await call('GET', `${path}/counts?include=tallies${query}`, { as })).json.tallies;
  async function firms(ids) {
    return (await model([], { records: ids.map((id) => ({ id })) })).replace('/models/', '');
  }

  test('relations, matrices and rankings are counted at any depth, and a record counts once for a value', async () => {
    const related = await firms(['a', 'b']);
    const rooms = optional([
      { name: 'wear', type: 'matrix', rows: ['paint', 'floor'], choices: ['good', 'bad'] },
      { name: 'wants', type: 'ranking', choices: ['light', 'quiet'] },
      { name: 'fitters', type: 'anyof', model: related },
    ]);
    const fields = optional([
      { name: 'firm', type: 'oneof', model: related },
      { name: 'drink', type: 'enum', choices: ['tea'], other: true },
      { name: 'pin', type: 'password' },
      { name: 'isWeak', type: 'boolean', compute: 'length(pin) < 4' },
      { name: 'rooms', type: 'list', item: { type: 'object', fields: rooms } },
    ]);
    const bad = { wear: { paint: 'bad' }, wants: ['quiet', 'light'], fitters: ['a', 'b'] };
    const records = [
      { firm: 'a', drink: 'cocoa', rooms: [{ wear: { paint: 'good' } }, bad, bad] },
      { firm: 'b', drink: 'tea', rooms: [{ wear: { paint: 'bad' }, fitters: ['b'] }] },
      { firm: 'b' },
    ];
    const as = await token();
    const path = await model(fields, { records, as, permissions: { Everyone: ['read_own_records'] } });
    expect(await talliesOf(path, '', as)).toEqual({
      firm: tally(3, { b: 2, a: 1 }),
      drink: tally(2, { tea: 1 }),
      'rooms.wear.paint': tally(2, { bad: 2, good: 1 }),
      'rooms.wear.floor': tally(0),
      'rooms.wants': tally(1, { quiet: 1 }),
      'rooms.fitters': tally(2, { b: 2, a: 1 }),
    });
    expect((await talliesOf(path, "&where=drink = 'tea'", as)).firm).toEqual(tally(1, { b: 1 }));
    expect((await talliesOf(path)).firm).toEqual(tally(0));
    const { json } = await call('GET', `${path}/counts`, { as });
    expect([Object.keys(json), Object.keys(json.fields)]).toEqual([['total', 'fields'], ['drink']]);
  });

  test('of many related records, the hundred most named are given', async () => {
    const ids = Array.from({ length: 130 }, (_, n) => `f${n}`);
    const records = [...ids, 'f129', 'f129', 'f120'].map((firm) => ({ firm }));
    const { firm } = await talliesOf(
      await model([{ name: 'firm', type: 'oneof', model: await firms(ids) }], { records }),
    );
    expect([firm.count, firm.more, firm.choices.length]).toEqual([133, true, 100]);
    expect(firm.choices.slice(0, 3)).toEqual(tally(0, { f129: 3, f120: 2, f0: 1 }).choices);
  });
});
