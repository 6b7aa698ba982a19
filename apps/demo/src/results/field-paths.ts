import type { DataField, FormSpec, ValueField } from '@formwork/spec';
import { type FieldPath, fieldPaths, isSecret } from '@formwork/spec/inspect';
import { inEnglish } from '../definitions.ts';
import { ask } from './answer-text.ts';

/** A field that holds values, at any depth. */
export interface ValuePath extends FieldPath {
  /** With the labels of what it is in. */
  title: string;
  item: ValueField;
}

/** The fields that a JSON Schema only implies start with `$`. */
const isImplied = ({ style }: FormSpec, { name }: DataField): boolean =>
  style === 'json-schema' && name.startsWith('$');

export const columnsOf = (spec: FormSpec): DataField[] =>
  [...spec.root.scope.members.values()].filter((field) => !isImplied(spec, field));

/** In the form's order, without secrets. */
export function valuePathsOf(spec: FormSpec): ValuePath[] {
  const inside = Map.groupBy(fieldPaths(spec), ({ parent }) => parent);
  function visit(parent: FieldPath | undefined, labels: string[]): ValuePath[] {
    return (inside.get(parent) ?? []).flatMap((path) => {
      const { field, item } = path;
      if (isSecret(field)) return [];
      if (item.kind === 'object')
        return visit(path, isImplied(spec, field) ? labels : [...labels, inEnglish(field.label)]);
      return isImplied(spec, field) ? [] : { ...path, item, title: [...labels, inEnglish(field.label)].join(' › ') };
    });
  }
  return visit(undefined, []);
}

/** A field may be called `constructor`. */
export const memberOf = <Value = unknown>(holder: Record<string, Value> | undefined, name: string): Value | undefined =>
  typeof holder === 'object' && holder !== null && Object.hasOwn(holder, name) ? holder[name] : undefined;

/** The JSON type of a clean value, where its type tells. */
export const jsonTypeOf = (field: ValueField): unknown =>
  ask(field, ({ fieldType, options }) => fieldType.jsonSchema?.(options).type);

/** A record holds one value there at most. */
export const isSingle = ({ field, parent }: FieldPath): boolean =>
  field.kind !== 'list' && !(field.kind === 'value' && field.fieldType.ownsSize) && (!parent || isSingle(parent));
