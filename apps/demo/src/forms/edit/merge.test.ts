import { expect, test } from 'vitest';
import { merge } from './merge.ts';

const field = (name, more) => ({ name, type: 'string', ...more });
const [a, b, c] = ['a', 'b', 'c'].map((name) => field(name));

test('keeps both people’s edits, additions, removals and moves, at any depth', () => {
  const step = (...fields) => ({ title: 'T', fields: [{ type: 'group', label: 'One', fields }] });
  const base = step(a, b, c, field('k', { choices: ['x', 'y'] }));
  const mine = step(b, field('a', { label: 'Mine' }), field('m'), c, field('k', { choices: ['x', 'y', 'z'] }));
  const theirs = { ...step(field('a', { hint: 'Theirs' }), b, field('k', { choices: ['y'] }), field('t')), title: 'U' };
  const both = field('a', { label: 'Mine', hint: 'Theirs' });
  const merged = { ...step(b, both, field('m'), field('k', { choices: ['y', 'z'] }), field('t')), title: 'U' };
  expect(merge({ base, mine, theirs })).toEqual({ merged, clashes: [] });
});

test.each([
  ['one label', [field('a', { label: 'M' }), b, c], [field('a', { label: 'T' }), b, c], ['a', 'label']],
  ['an edit and a removal', [field('a', { label: 'M' }), b, c], [b, c], ['a']],
  ['new fields of one name', [a, b, c, field('n', { label: 'M' })], [a, b, c, field('n', { hint: 'T' })], ['n']],
  ['two orders', [b, a, c], [a, c, b], ['the order']],
])('asks about %s', (_, mine, theirs, place) => {
  const versions = { base: [a, b, c], mine, theirs };
  const { clashes } = merge(versions);
  expect(clashes.map((clash) => clash.place)).toEqual([place]);
  for (const side of ['mine', 'theirs'])
    expect(merge(versions, { [clashes[0].id]: side }).merged).toEqual(versions[side]);
});

test('never makes a rule that neither wrote', () => {
  const ruled = (...operands) => [field('a', { visibleWhen: { '<': operands } })];
  const { merged, clashes } = merge({ base: ruled(1, 2), mine: ruled(0, 2), theirs: ruled(1, 3) });
  expect([merged, clashes.length]).toEqual([ruled(1, 3), 1]);
});
