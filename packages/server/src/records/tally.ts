import type { DataField, FormSpec, JsonObject, ValueField } from '@formwork/spec';
import { choicesOf, isSecret } from '@formwork/spec/inspect';
import { getOwn, isRecord } from '@formwork/spec/internal';

interface Counted {
  /** The field's name or, for a row of a matrix, `name.row`. */
  name: string;
  values: unknown[];
  answerIn(this: void, answers: JsonObject): unknown;
}

/** What is counted of a field's answer, and under which name. Without `partOf`, it is the whole answer. */
export function countedParts(
  name: string,
  field: ValueField,
): { name: string; partOf?: (answer: unknown) => unknown }[] {
  // Every ranking holds every choice, so only the first place says anything.
  if (field.fieldType.isRanked)
    return [{ name, partOf: (answer): unknown => (Array.isArray(answer) ? answer[0] : undefined) }];
  const rows = field.fieldType.rows?.(field.options).map(({ value }) => String(value));
  return (
    rows?.map((row) => ({
      name: `${name}.${row}`,
      partOf: (answer) => (isRecord(answer) ? getOwn(answer, row) : undefined),
    })) ?? [{ name }]
  );
}

function countsOf(name: string, field: ValueField, isRepeated: boolean): Counted[] {
  const values = choicesOf(field).map(({ value }) => value);
  if (values.length === 0) return [];
  return countedParts(name, field).map(({ name: key, partOf }) => ({
    name: key,
    values,
    answerIn(answers) {
      const answer = getOwn(answers, name);
      return !partOf ? answer : isRepeated && Array.isArray(answer) ? answer.map(partOf) : partOf(answer);
    },
  }));
}

function countsWithin(name: string, field: DataField, isRepeated = false): Counted[] {
  if (field.kind === 'list') return countsWithin(name, field.item, true);
  return field.kind === 'value' ? countsOf(name, field, isRepeated) : [];
}

/** The top-level fields whose answers can be counted, each with the values that it offers. */
function countedFields(outline: Pick<FormSpec, 'root'>): Counted[] {
  const { scope } = outline.root;
  return [...scope.members]
    .filter(([, field]) => !isSecret(field))
    .flatMap(([name, field]) =>
      // A field that is really called `name.row` keeps that key.
      countsWithin(name, field).filter((counted) => counted.name === name || !scope.members.has(counted.name)),
    );
}

/** Adds up what `tallier` gives. */
export class Tally {
  readonly fields: Counted[];
  readonly #counts: number[] = [];

  constructor(outline: Pick<FormSpec, 'root'>) {
    this.fields = countedFields(outline);
  }

  add(places: number[]): void {
    for (const place of places) this.#counts[place] = (this.#counts[place] ?? 0) + 1;
  }

  *entries(): Generator<[string, object]> {
    let place = 0;
    for (const { name, values } of this.fields)
      yield [name, values.map((value) => ({ value, count: this.#counts[place++] ?? 0 }))];
  }
}

/** Gives a record's answers as places among all the values of `countedFields`, taken in order. */
export function tallier(spec: FormSpec): (record: JsonObject) => number[] {
  let place = 0;
  const fields = countedFields(spec).map(({ answerIn, values }) => ({
    answerIn,
    places: new Map(values.map((value) => [value, place++])),
  }));
  return (record) => {
    const answers = spec.adapter?.toFields(record) ?? record;
    // Plain loops, since `flat` and `flatMap` would cost more than parsing the record.
    const chosen: number[] = [];
    for (const { answerIn, places } of fields) {
      const answer = answerIn(answers);
      for (const value of Array.isArray(answer) ? answer : [answer]) {
        const found = places.get(value);
        if (found !== undefined) chosen.push(found);
      }
    }
    return chosen;
  };
}
