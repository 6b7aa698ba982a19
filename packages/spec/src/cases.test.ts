import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { defaultValues, DefinitionError, parseDefinition, validate } from './index.ts';

// Not imported: a bundler would turn a `__proto__` key into a prototype.
const [forms, values] = ['forms', 'values'].map((name) =>
  JSON.parse(readFileSync(`${import.meta.dirname}/testing/${name}.json`, 'utf8')),
);
const sorted = (paths) => paths.map((path) => JSON.stringify(path)).toSorted((a, b) => a.localeCompare(b));
const entriesOf = (record) => Object.entries(record).toSorted(([a], [b]) => a.localeCompare(b));

describe.each(values.map((row) => [JSON.stringify(row.field), row]))('%s', (_title, row) => {
  const spec = parseDefinition({ fields: [{ name: 'v', ...row.field }] });
  const accepted = [...(row.same ?? []).map((v) => [v, v]), ...(row.becomes ?? [])];

  test.each(accepted)('reads %j as %j', (v, clean) => {
    expect(validate(spec, { v })).toMatchObject({ ok: true });
    expect(validate(spec, { v }).value).toEqual({ v: clean });
  });

  test.for((row.refused ?? []).map((v) => [v]))('refuses %j', ([v]) => {
    expect(validate(spec, { v }).issues[0].message).toMatch(/^V /);
  });
});

const cases = (key) => forms.filter((item) => item[key]);

test.each(cases('definitionError'))('$title', ({ definition, definitionError }) => {
  expect(() => parseDefinition(definition)).toThrow(DefinitionError);
  expect(() => parseDefinition(definition)).toThrow(new RegExp(definitionError, 'i'));
});

test.each(cases('defaults'))('$title: defaults', ({ definition, defaults }) => {
  expect(defaultValues(parseDefinition(definition))).toEqual(defaults);
});

test.each(cases('output'))('$title', ({ definition, input, output }) => {
  expect(entriesOf(validate(parseDefinition(definition), input).value)).toEqual(entriesOf(output));
});

test.each(cases('issuesAt'))('$title', ({ definition, input, issuesAt }) => {
  const { issues } = validate(parseDefinition(definition), input);
  expect(sorted(issues.map(({ path }) => path))).toEqual(sorted(issuesAt));
});
