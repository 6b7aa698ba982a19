// How many records use each field and each choice, which is what a change to the definition would touch.
import type { FormSpec, JsonObject } from '@formwork/spec';
import { choicesOf, type FieldPath, fieldPaths, valuesAt } from '@formwork/spec/inspect';
import { isRecord } from '@formwork/spec/internal';
import { isSecretPath } from './secrets.ts';

/** A path that has a value, by its place in `fieldPaths`, and the choices that are used there. */
export type Use = [path: number, chosen: unknown[]];

export function isAnswer(value: unknown): boolean {
  if (typeof value === 'object') return value !== null && Object.values(value).some(isAnswer);
  return value !== '' && value !== undefined;
}

const offers = new WeakMap<FieldPath, Set<unknown>>();

/** Of a password, only that there is one is told. */
function offeredAt(spec: FormSpec, path: FieldPath): Set<unknown> {
  let offered = offers.get(path);
  if (!offered) {
    const choices = path.item.kind === 'value' && !isSecretPath(path) ? choicesOf(path.item) : [];
    offers.set(path, (offered = new Set(choices.map(({ value }) => value))));
  }
  return offered;
}

export function usesIn(spec: FormSpec, record: JsonObject): Use[] {
  const answers = spec.adapter?.toFields(record) ?? record;
  const uses: Use[] = [];
  for (const [index, path] of fieldPaths(spec).entries()) {
    const values = valuesAt(path, answers);
    if (!values.some(isAnswer)) continue;
    const offered = offeredAt(spec, path);
    const chosen = new Set<unknown>();
    for (const value of offered.size > 0 ? values : []) {
      const parts: unknown[] = Array.isArray(value) ? value : isRecord(value) ? Object.values(value) : [value];
      for (const part of parts) if (offered.has(part)) chosen.add(part);
    }
    uses.push([index, [...chosen]]);
  }
  return uses;
}

export class Usage {
  readonly #counts: { name: string; count: number; choices: Map<unknown, number> }[];

  constructor(outline: Pick<FormSpec, 'root'>) {
    this.#counts = fieldPaths(outline).map(({ name }) => ({ name, count: 0, choices: new Map() }));
  }

  add(uses: Use[]): void {
    for (const [path, chosen] of uses) {
      const counted = this.#counts[path];
      if (!counted) continue;
      counted.count++;
      for (const value of chosen) counted.choices.set(value, (counted.choices.get(value) ?? 0) + 1);
    }
  }

  *entries(): Generator<[string, object]> {
    for (const { name, count, choices } of this.#counts) {
      yield [name, { count, choices: Array.from(choices, ([value, uses]) => ({ value, count: uses })) }];
    }
  }
}
