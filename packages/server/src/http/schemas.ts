import type { JsonObject } from '@formwork/spec';
import { PERMISSIONS } from '../protocol/permissions.ts';

export const STRING: JsonObject = { type: 'string' };
export const listOf = (items: JsonObject): JsonObject => ({ type: 'array', items });
export const objectOf = (properties: JsonObject, required = Object.keys(properties)): JsonObject => ({
  type: 'object',
  properties,
  required,
});

export const ID = objectOf({ id: STRING });
export const DEFINITION: JsonObject = {
  description: 'A Walls or Daybed definition, or a JSON Schema',
  type: ['array', 'object', 'string'],
};
export const RECORD: JsonObject = {
  description: 'Values by field name. The model’s /schema describes them',
  type: 'object',
};
const TIME: JsonObject = { type: ['string', 'null'], format: 'date-time' };
/** A record as it is read. */
export const READ_RECORD: JsonObject = {
  anyOf: [
    RECORD,
    { description: 'With meta=true', ...objectOf({ id: STRING, created: TIME, updated: TIME, values: RECORD }) },
  ],
};
export const GRANTS: JsonObject = { type: 'object', additionalProperties: listOf({ enum: [...PERMISSIONS] }) };
export const GRANT_EDITS: JsonObject = {
  description: 'By credentials id, Authenticated or Everyone: name or +name grants, -name removes, ALL is all twelve',
  type: 'object',
  additionalProperties: listOf(STRING),
};
export const TOKEN = objectOf({
  token: STRING,
  credentials: objectOf({ id: STRING, key: STRING, algorithm: { const: 'sha256' } }),
});

const ERROR_ENTRY = objectOf(
  {
    location: { enum: ['body', 'querystring', 'header', 'path'] },
    name: STRING,
    description: STRING,
    path: listOf({ type: ['string', 'integer'] }),
    code: STRING,
  },
  ['location', 'name', 'description'],
);
export const ERROR = objectOf({ status: { const: 'error' }, errors: listOf(ERROR_ENTRY) });
