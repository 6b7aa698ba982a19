import type { FormSpec, JsonObject } from '@formwork/spec';
import { closeJsonList, type Format } from './format.ts';
import { timeText } from './meta.ts';

/** Daybed shows `null` for a top-level field that was not answered. */
export function unansweredOf(spec: FormSpec): JsonObject {
  return spec.style === 'daybed'
    ? Object.fromEntries(Array.from(spec.root.scope.members.keys(), (name) => [name, null]))
    : {};
}

export const jsonFormat: Format = {
  name: 'json',
  open: () => '{"records":[',
  separator: ',',
  writer(spec, hasMeta) {
    const unanswered = unansweredOf(spec);
    if (!hasMeta) return ({ id }, record) => JSON.stringify({ ...unanswered, ...record, id });
    return ({ id, created, updated }, record) =>
      JSON.stringify({
        id,
        created: timeText(created),
        updated: timeText(updated),
        values: { ...unanswered, ...record },
      });
  },
  close: closeJsonList,
};

/** With further members of the answer, which come before `records`. */
export const jsonFormatWith = (beside: object): Format => ({
  ...jsonFormat,
  open: () => JSON.stringify({ ...beside, records: [] }).slice(0, -']}'.length),
});
