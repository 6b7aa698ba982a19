import type { DataField, FormSpec, JsonObject } from '@formwork/spec';
import { choicesOf, getOwn } from '@formwork/spec/internal';

function offeredBy(field: DataField): unknown[] {
  if (field.kind !== 'value') return field.kind === 'list' ? offeredBy(field.item) : [];
  return choicesOf(field).map(({ value }) => value);
}

/** The top-level fields whose answers can be counted, each with the values that it offers. */
export function countedFields({ root }: Pick<FormSpec, 'root'>): { name: string; values: unknown[] }[] {
  const fields = Array.from(root.scope.members, ([name, field]) => ({ name, values: offeredBy(field) }));
  return fields.filter(({ values }) => values.length > 0);
}

/** Gives a record's answers as places among all the values of `countedFields`, taken in order. */
export function tallier(spec: FormSpec): (record: JsonObject) => number[] {
  let place = 0;
  const fields = countedFields(spec).map(({ name, values }) => ({
    name,
    places: new Map(values.map((value) => [value, place++])),
  }));
  return (record) => {
    const answers = spec.adapter?.toFields(record) ?? record;
    // Plain loops, since `flat` and `flatMap` would cost more than parsing the record.
    const chosen: number[] = [];
    for (const { name, places } of fields) {
      const answer = getOwn(answers, name);
      for (const value of Array.isArray(answer) ? answer : [answer]) {
        const found = places.get(value);
        if (found !== undefined) chosen.push(found);
      }
    }
    return chosen;
  };
}
