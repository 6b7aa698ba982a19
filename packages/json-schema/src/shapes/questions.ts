// Which properties an object asks for, in which layer, and by which schemas.
import { getOwn } from '@formwork/spec/internal';
import type { Schema } from '../schema/schema.ts';
import type { SchemaValidator } from '../schema/validator.ts';
import { holds, type Layer, lineOf, testsIn } from './layers.ts';
import { choicesOf, outlineOf, typeOf } from './outline.ts';

export interface Question {
  key: string;
  layer: Layer;
  schemas: Schema[];
}

/** A value that no schema lists. */
const UNLISTED = '\0';

const describedIn = (layer: Layer, key: string): Schema[] | undefined => getOwn(layer.outline.properties, key);

/** The values that `key` may have, if the branches within `home` leave it no others. */
function listedWithin(home: Layer, key: string, layers: Layer[], validator: SchemaValidator): Schema | undefined {
  const listOf = (schemas: Schema[] = []): ReturnType<typeof choicesOf> =>
    choicesOf(outlineOf(schemas, validator), validator);
  const inner = layers.filter((layer) => layer !== home && lineOf(layer).includes(home));
  const applies = (layer: Layer): boolean =>
    lineOf(layer).every(
      (outer) => !inner.includes(outer) || holds({ ...outer, parent: undefined }, { [key]: UNLISTED }, validator),
    );
  const ownOnly = (layer: Layer): boolean => [...layer.reads].every((read) => read === key || home.reads.has(read));
  const isClosed = [home, ...inner.filter((layer) => ownOnly(layer) && !layer.isUnsure && applies(layer))].some(
    (layer) =>
      layer.branch?.then === false ||
      listOf(describedIn(layer, key)) ||
      layer.outline.unions.some((variants) =>
        variants.every((variant) => listOf(getOwn(outlineOf([variant], validator).properties, key))),
      ),
  );
  const choices = inner.flatMap((layer) =>
    [describedIn(layer, key), ...testsOf(layer, key, validator)].flatMap((schemas) => listOf(schemas) ?? []),
  );
  return isClosed && choices.length > 0
    ? ({ anyOf: choices.map(({ value, title }) => ({ const: value, title })) } as Schema)
    : undefined;
}

const testsOf = (layer: Layer, key: string, validator: SchemaValidator): Schema[][] =>
  testsIn(layer.branch?.test, validator).flatMap(([tested, test]) => (tested === key ? [[test]] : []));

/** One control for a property that several branches describe, which can reach each of them. */
function merged(home: Layer, key: string, layers: Layer[], validator: SchemaValidator): Schema[] {
  const inner = layers.filter((layer) => lineOf(layer).includes(home));
  const described = inner.flatMap((layer) => {
    const schemas = describedIn(layer, key);
    return schemas && !schemas.includes(false) ? [schemas] : [];
  });
  const outlines = [...described, ...inner.flatMap((layer) => testsOf(layer, key, validator))].map((schemas) =>
    outlineOf(schemas, validator),
  );
  const [first] = described;
  const { title, description } = (outlines[0]?.keywords ?? {}) as { title?: string; description?: string };
  const listed = listedWithin(home, key, layers, validator);
  if (listed) return [{ title, description } as Schema, listed];
  if (first && described.length === 1 && !(outlines[0] && choicesOf(outlines[0], validator))) return first;
  const types = new Set(
    outlines.flatMap(
      (outline) => typeOf(outline) ?? choicesOf(outline, validator)?.map(({ value }) => typeof value) ?? [],
    ),
  );
  if (types.has('number')) types.delete('integer');
  if (described.length > 1 && (types.has('object') || types.has('array')))
    return [{ title, description, anyOf: described.map((allOf) => ({ allOf })) } as Schema];
  return [{ title, description, ...(types.size === 1 && { type: [...types][0] }) } as Schema];
}

/** In an order in which each comes after those that decide whether it is asked. */
export function questionsOf(layers: Layer[], skipped: ReadonlySet<string>, validator: SchemaValidator): Question[] {
  const [base] = layers as [Layer];
  const { additionalProperties = true } = base.outline.keywords;
  const isDescribed = (key: string): boolean => layers.some((layer) => describedIn(layer, key));
  let waiting: Question[] = [];
  const asked = new Map<string, Layer[]>();
  function ask(key: string, layer: Layer, schemas: () => Schema[]): void {
    const line = lineOf(layer);
    const earlier = asked.get(key) ?? [];
    if (skipped.has(key) || earlier.some((other) => line.includes(other))) return;
    asked.set(key, [...earlier, layer]);
    waiting.push({ key, layer, schemas: schemas() });
  }
  /** A property cannot wait for its own answer, so it is asked further out. */
  function askOutside(key: string, layer: Layer): void {
    const home = lineOf(layer).find(({ reads, isUnsure }) => !reads.has(key) && !isUnsure) ?? base;
    ask(key, home, () => [
      ...merged(home, key, layers, validator),
      ...(isDescribed(key) || !additionalProperties ? [] : [additionalProperties]),
    ]);
  }

  for (const layer of layers) {
    for (const [key] of testsIn(layer.branch?.test, validator))
      if (!isDescribed(key) && additionalProperties !== false) askOutside(key, layer);
    for (const [key, schemas] of Object.entries(layer.outline.properties)) {
      if (schemas.includes(false)) continue;
      if (layer.reads.has(key) || layer.isUnsure) askOutside(key, layer);
      else {
        const isOpen =
          layers.some(({ reads }) => reads.has(key)) && !choicesOf(outlineOf(schemas, validator), validator);
        ask(key, layer, () => [...schemas, ...[(isOpen && listedWithin(layer, key, layers, validator)) || []].flat()]);
      }
    }
    // A property that is only required must be entered somehow too.
    for (const key of layer.outline.required) if (!isDescribed(key)) askOutside(key, layer);
  }

  const ordered: Question[] = [];
  while (waiting.length > 0) {
    const keys = new Set(waiting.map(({ key }) => key));
    const blockerOf = ({ layer }: Question): string | undefined => [...layer.reads].find((key) => keys.has(key));
    const ready = new Set(waiting.filter((question) => blockerOf(question) === undefined));
    // Properties that wait for each other: one of them is always asked.
    const freed = ready.size === 0 ? blockerOf(waiting[0] as Question) : undefined;
    if (freed !== undefined) ordered.push({ key: freed, layer: base, schemas: merged(base, freed, layers, validator) });
    ordered.push(...ready);
    waiting = waiting.filter((question) => !ready.has(question) && question.key !== freed);
  }
  return ordered;
}
