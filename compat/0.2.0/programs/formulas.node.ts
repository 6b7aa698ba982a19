import assert from 'node:assert/strict';
import { fromJsonSchema } from '@formwork/json-schema';
import { acceptsFile, createTranslator, parseDefinition, unwrapLongitudes, validate, valueToFiles, valueToText } from '@formwork/spec';
import { findFormulas, type Formula, formulaFunctions, parseFormula, printFormula } from '@formwork/spec/formula';
import { readYaml } from '@formwork/spec/yaml';

const parsed = parseFormula('sum(lines.price)>100');
assert(parsed.ok);
const formula: Formula = parsed.formula;
assert.equal(printFormula(formula), 'sum(lines.price) > 100');
assert.equal(parseFormula('1 +').ok, false);
assert.deepEqual(findFormulas('Hello {{name}}').map((found) => found.formula.kind), ['name']);
assert.equal(formulaFunctions().get('round')?.min, 1);

const spec = parseDefinition([
  { name: 'due', type: 'date', min: 'today' },
  { name: 'drink', type: 'enum', choices: [{ value: 't', label: 'Tea' }], other: true },
  { name: 'likes', type: 'matrix', rows: ['food'], choices: ['good', 'bad'] },
  { name: 'scan', type: 'file' },
  { name: 'nights', type: 'int' },
  { name: 'total', type: 'number', compute: 'nights * 0.1' },
]);
const scan = { id: 'a', name: 'a.pdf', type: 'application/pdf', size: 1 };
const clock = { now: new Date('2030-01-01T23:30:00Z'), timeZone: 'Europe/Paris' };
const result = validate(spec, { due: '2030-01-02', drink: 'Milk', likes: { food: 'good' }, scan, nights: 3 }, clock);
assert(result.ok);
assert.deepEqual([result.value.total, result.value.drink, result.value.likes?.food], [0.3, 'Milk', 'good']);
assert.equal(validate(spec, { due: '2030-01-01' }, clock).ok, false);

const [, drink, , file] = spec.root.scope.fields;
assert(drink?.kind === 'value' && file?.kind === 'value');
assert.equal(valueToText(drink, 't', createTranslator('en')), 'Tea');
assert.deepEqual(valueToFiles(file, scan), [scan]);
assert(acceptsFile('image/*,.pdf', scan) && !acceptsFile('image/*', scan));
assert.deepEqual(unwrapLongitudes([[179, 0], [-179, 0]]), [[179, 0], [181, 0]]);

const schema = readYaml('type: object\nproperties:\n  age: {$ref: age.json}\n');
const person = fromJsonSchema(schema, {}, { schemas: { 'age.json': { type: 'integer' } } });
assert.deepEqual([validate(person, { age: 3 }).ok, validate(person, { age: 'x' }).ok], [true, false]);
