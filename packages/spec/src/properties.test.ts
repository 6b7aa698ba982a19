import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultValues, DefinitionError, parseDefinition, toJsonSchema, validate } from './index.ts';
import { definitionAndRecord, RUNS, wildDefinition } from './testing/arbitraries.ts';

function attempt(definition) {
  try {
    return parseDefinition(definition);
  } catch (error) {
    return error;
  }
}

test('parseDefinition throws nothing but DefinitionError, and what it accepts can be used', () => {
  const property = fc.property(
    wildDefinition,
    fc.anything({ withBigInt: true, withDate: true }),
    (definition, input) => {
      const spec = attempt(definition);
      if (spec instanceof DefinitionError) return;
      expect(spec).not.toBeInstanceOf(Error);
      expect(defaultValues(spec)).toBeTypeOf('object');
      expect(validate(spec, { a: input, b: input, c: input }).ok).toBeTypeOf('boolean');
    },
  );
  fc.assert(property, RUNS);
});

test('validate leaves its input alone, and accepts its own result unchanged', () => {
  let accepted = 0;
  const property = fc.property(definitionAndRecord, fc.boolean(), ([definition, record], blankIsMissing) => {
    const spec = parseDefinition(definition);
    const before = JSON.stringify(record);
    const result = validate(spec, record, { blankIsMissing });
    expect(JSON.stringify(record)).toBe(before);
    if (!result.ok) return;
    accepted++;
    expect(JSON.stringify(validate(spec, result.value, { blankIsMissing }).value)).toBe(JSON.stringify(result.value));
  });
  fc.assert(property, { ...RUNS, numRuns: 5000 });
  expect(accepted).toBeGreaterThan(1500);
});

test('Ajv accepts whatever validate returns', () => {
  const ajv = new Ajv2020({ strictTypes: false, ownProperties: true });
  // Ajv skips a property called `__proto__` in a schema.
  const cases = definitionAndRecord.filter(([definition]) => !JSON.stringify(definition).includes('__proto__'));
  const property = fc.property(cases, ([definition, record]) => {
    const spec = parseDefinition(definition);
    const result = validate(spec, record);
    fc.pre(result.ok);
    ajv.validate(toJsonSchema(spec), result.value);
    expect(ajv.errors).toBeNull();
  });
  fc.assert(property, { ...RUNS, numRuns: 600 });
});

/** The same definition, with rules dealt among its fields. Some name no field, or make a cycle. */
function withRules(fields, dealt) {
  return fields.map((field) => {
    const [property, name, isNegated] = dealt.next().value;
    const rule = isNegated ? { '!': { var: name } } : { var: name };
    const inner = (holder) => (holder?.fields ? { fields: withRules(holder.fields, dealt) } : {});
    return {
      ...field,
      ...inner(field),
      ...(field.item && { item: { ...field.item, ...inner(field.item) } }),
      ...(property && { [property]: property === 'checks' ? [{ rule, message: 'No' }] : rule }),
    };
  });
}

test('with rules too, validate accepts its own result unchanged', () => {
  const property = fc.constantFrom(undefined, undefined, undefined, 'visibleWhen', 'requiredWhen', 'compute', 'checks');
  const deals = fc.infiniteStream(fc.tuple(property, fc.constantFrom('a', 'b', 'c', 'a.b'), fc.boolean()));
  let accepted = 0;
  const holds = ([definition, record], dealt) => {
    const spec = attempt(
      definition.fields ? { fields: withRules(definition.fields, dealt) } : withRules(definition, dealt),
    );
    if (spec instanceof DefinitionError) return;
    const result = validate(spec, record);
    if (!result.ok) return;
    accepted += Number(spec.hasRules);
    expect(validate(spec, result.value)).toMatchObject({ ok: true });
    expect(validate(spec, result.value).value).toEqual(result.value);
  };
  fc.assert(fc.property(definitionAndRecord, deals, holds), { ...RUNS, numRuns: 20_000, endOnFailure: true });
  expect(accepted).toBeGreaterThan(200);
});
