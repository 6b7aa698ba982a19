import { fromJsonSchema } from '@formwork/json-schema';
import { toJsonSchema } from '@formwork/spec';
import { expect, test } from 'vitest';
import { onBothEngines, serverFor } from '../testing/harness.ts';

const HUGE = '9223372036854775807';
const schema = `{"properties": {"n": {"type": "integer", "maximum": ${HUGE}}}}`;

onBothEngines((engine) => {
  const { call, token } = serverFor(engine);
  let owner;
  const statusOf = async (method, path, body) =>
    (await call(method, path, { as: (owner ??= await token()), body })).status;

  test('a schema may hold a huge number, and nothing else may', async () => {
    expect(await statusOf('PUT', '/models/huge/definition', schema)).toBe(200);
    expect(await statusOf('PUT', '/models/huge', `{"definition": ${schema}, "records": [{"n": 1}]}`)).toBe(200);
    expect(await statusOf('PUT', '/models/huge', `{"definition": ${schema}, "records": [{"n": ${HUGE}}]}`)).toBe(400);
    expect(await statusOf('POST', '/models/huge/records', `{"type": "a", "n": ${HUGE}}`)).toBe(400);
    expect(await statusOf('PUT', '/models/own/definition', `[{"name": "n", "type": "int", "max": ${HUGE}}]`)).toBe(400);
  });

  test('a schema that was read from several files checks records', async () => {
    const schemas = { 'code.json': { pattern: String.raw`^[\w-.]+$` } };
    const body = toJsonSchema(fromJsonSchema({ properties: { code: { $ref: 'code.json' } } }, {}, { schemas }));
    expect(await statusOf('PUT', '/models/joined/definition', body)).toBe(200);
    expect(await statusOf('POST', '/models/joined/records', '{"code": "a-b"}')).toBe(201);
    expect(await statusOf('POST', '/models/joined/records', '{"code": "a b"}')).toBe(400);
  });
});
