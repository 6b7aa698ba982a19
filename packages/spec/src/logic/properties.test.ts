import { expect, onTestFinished, test, vi } from 'vitest';
import { createTranslator, defaultValues, parseDefinition, toJsonSchema, validate } from '../index.ts';
import { childOf, rootOf, Rules, validateField } from '../internal.ts';
import { RecordSite } from './site.ts';

const CITIES = [
  { value: 'lyon', label: 'Lyon', country: 'fr' },
  { value: 'ayr', label: 'Ayr', country: 'uk' },
];
const places = (city) =>
  parseDefinition([
    { name: 'country', type: 'enum', choices: ['fr', 'uk'] },
    { name: 'city', type: 'enum', choices: CITIES, choicesWhen: 'choice.country = country', ...city },
    { name: 'known', type: 'int', compute: 'count(city)' },
  ]);

test.each([
  [{}, 'lyon', ['city']],
  [{ choicesWhen: { '==': [{ var: 'choice.country' }, { var: 'country' }] } }, 'lyon', ['city']],
  [{ choicesWhen: "choice != 'lyon' or country = 'fr'", other: true }, 'lyon', ['city']],
  [{ type: 'choices' }, ['lyon'], ['city']],
  [{ size: '1+' }, ['lyon'], ['city', 0]],
])('a choice must be on offer: %j', (field, city, path) => {
  expect(validate(places(field), { country: 'fr', city }).value).toEqual({ country: 'fr', city, known: 1 });
  expect(validate(places(field), { country: 'uk', city }).issues).toMatchObject([{ path, code: 'not_choice' }]);
});

test('in a form, a choice that is not on offer is unanswered', () => {
  const spec = places({ type: 'choices' });
  const input = { country: 'uk', city: ['lyon', 'ayr'] };
  const rules = new Rules(spec, { inputOf: (site) => site.input, dropsUnoffered: true });
  const logic = { rules, site: new RecordSite(spec.root, undefined, input) };
  expect(validateField(spec, { field: spec.root, path: [], logic }, input).value).toEqual({
    country: 'uk',
    city: ['ayr'],
    known: 1,
  });
});

test.each([
  { choicesWhen: { country: 'fr' } },
  { choicesWhen: [] },
  { choicesWhen: 'choice = this' },
  { choicesWhen: undefined, readOnlyWhen: 'locked' },
  { choicesWhen: undefined, sourceParams: { kind: 'town' } },
  { choicesWhen: undefined, messages: 'none' },
])('what was written for a custom widget gets only a warning: %j', (field) => {
  const spec = places(field);
  expect(spec.warnings).toMatchObject([{ code: 'ignored_property' }]);
  expect(validate(spec, { country: 'uk', city: 'lyon' }).ok).toBe(true);
});

test('a warning does not block, and a field has its own words', () => {
  const checks = [{ rule: 'this < 100', message: 'Sure?', level: 'warning' }];
  const messages = { too_low: { en: '{label}: from {min}', fr: '{label} : dès {min}' } };
  const spec = parseDefinition([{ name: 'a', type: 'int', min: 1, checks, messages }]);
  expect(validate(spec, { a: 120 })).toMatchObject({ ok: true, warnings: [{ path: ['a'], message: 'Sure?' }] });
  expect(validate(spec, { a: 0 }, { locale: 'fr' }).issues[0].message).toBe('A : dès 1');
});

test('today is a bound and a default', () => {
  const spec = parseDefinition([
    { name: 'day', type: 'date', min: 'today', default: 'today' },
    { name: 'at', type: 'datetime', max: 'today', autonow: true },
  ]);
  const time = { now: new Date('2026-02-28T12:00:00Z'), timeZone: 'Pacific/Auckland' };
  expect(validate(spec, { day: '2026-03-01' }, time).value).toEqual({ day: '2026-03-01', at: '2026-03-01T01:00:00' });
  const { issues } = validate(spec, { day: '2026-02-28', at: '2026-03-02T00:00' }, time);
  expect(issues.map(({ code }) => code)).toEqual(['too_early', 'too_late']);
  expect(validate(spec, { day: 'today' }).ok).toBe(false);
  expect(() => validate(spec, {}, { timeZone: 'Mars/Olympus' })).toThrow(RangeError);
  expect(toJsonSchema(spec).properties.day.default).toBeUndefined();
  vi.useFakeTimers({ now: new Date(2031, 4, 6, 12) });
  onTestFinished(() => vi.useRealTimers());
  expect(defaultValues(spec)).toEqual({ day: '2031-05-06' });
});

test('texts, parameters and read-only follow the answers', () => {
  const description = String.raw`{{city}} \{{x}} {{ {n o} / 2 }}{{concat('}}')}}`;
  const fields = [
    { name: 'city', type: 'enum', choices: CITIES },
    { name: 'n o', type: 'int', required: false, readOnlyWhen: "city = 'ayr'" },
    { name: 'street', type: 'enum', source: 'streets', sourceParams: { city: 'city', none: '1 / 0' } },
  ];
  const spec = parseDefinition({ markdown: true, description, fields });
  const { site, rules } = rootOf(spec, { city: 'ayr', 'n o': 3 }).logic;
  expect(rules.fillText(site, description, createTranslator('de'))).toEqual([
    '',
    'Ayr',
    String.raw` \{{x}} `,
    '1,5',
    '',
    '}}',
    '',
  ]);
  expect(rules.isReadOnly(childOf(site, 'n o'))).toBe(true);
  expect(rules.sourceParams(childOf(site, 'street'))).toEqual({ city: 'ayr' });
});

test('a mistake in a text counts only under markdown', () => {
  const field = { name: 'a', type: 'string', description: 'Use {{.Subj}}' };
  expect(parseDefinition([field]).hasRules).toBe(false);
  expect(parseDefinition([{ ...field, markdown: true, description: 'Use `{{.Subj}}`' }]).warnings).toEqual([]);
  expect(() => parseDefinition([{ ...field, markdown: true }])).toThrow(/description has “.” .* character 7/);
});
