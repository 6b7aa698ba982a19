import type { Choice, Json, JsonObject, Source } from '@formwork/spec';
import { printFormula, printName } from '@formwork/spec/formula';
import type { Client } from './api.ts';
import { ClientError } from './error.ts';
import type { StoredRecord } from './types.ts';

const MATCHES = 20;
const LOOKUPS_AT_ONCE = 8;
const LIKELY_NAMES = /^(?:name|title|label)$/i;

/** The fields that could name a record, likeliest first. A password never does. */
function namingFields(schema: JsonObject): string[] {
  const properties = Object.entries((schema.properties ?? {}) as Record<string, JsonObject>);
  const isPlainText = ({ type, writeOnly, format }: JsonObject): boolean =>
    type === 'string' && !writeOnly && format !== 'password';
  const names = properties.filter(([, property]) => isPlainText(property)).map(([name]) => name);
  return [...names.filter((name) => LIKELY_NAMES.test(name)), ...names];
}

function literalOf(value: Json): string {
  if (typeof value === 'object')
    throw new TypeError('A source’s params must be text, numbers, true or false, or lists of those');
  return printFormula({ kind: 'literal', value, start: 0, end: 0 });
}

/** Each of a field's `sourceParams` names a field of the other model. Where either is a list, one value in common will do. */
function whereOf(params: JsonObject = {}): string {
  const conditions = Object.entries(params).flatMap(([name, given]) => {
    const values = [given].flat().filter((value) => value !== null);
    const field = printName([name]);
    return values.length > 0 ? `any(each([${values.map(literalOf).join()}], this in [${field}]))` : [];
  });
  return conditions.join(' and ');
}

export function createSource(client: Omit<Client, 'source' | 'sourceFor'>): Source {
  const known = new Map<string, Promise<string[]>>();

  async function choicesOf(model: string, records: StoredRecord[]): Promise<Choice[]> {
    const asked = known.get(model) ?? client.getSchema(model).then(namingFields);
    known.set(model, asked);
    const names = await asked.catch(() => (known.delete(model), []));
    return records.map((record) => {
      const label = names.map((name) => record[name]).find((value) => typeof value === 'string' && value.trim());
      return { value: record.id, label: typeof label === 'string' ? label : record.id };
    });
  }

  async function find(model: string, id: string, signal: AbortSignal | undefined): Promise<StoredRecord[]> {
    try {
      return [(await client.getRecord(model, id, { signal })).value];
    } catch (error) {
      const status = error instanceof ClientError ? error.status : undefined;
      // A record that may not be read may still be referred to. The server checks that when the answer is sent.
      if (status === 401 || status === 403) return [{ id }];
      if (status === 404) return [];
      throw error;
    }
  }

  return {
    async search(model, query, { signal, params }) {
      const { records } = await client.listRecords(model, {
        q: query.slice(0, 200),
        where: whereOf(params),
        limit: MATCHES,
        signal,
      });
      return choicesOf(model, records);
    },
    async lookup(model, ids, { signal }) {
      const records: StoredRecord[] = [];
      for (let start = 0; start < ids.length; start += LOOKUPS_AT_ONCE) {
        const batch = ids.slice(start, start + LOOKUPS_AT_ONCE).map((id) => find(model, id, signal));
        records.push(...(await Promise.all(batch)).flat());
      }
      return choicesOf(model, records);
    },
    definition: async (model, request) => (await client.getDefinition(model, request)).value,
  };
}
