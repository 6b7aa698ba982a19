import type { Json, Text } from '@formwork/spec';
import { isArray, isRecord } from '@formwork/spec/internal';
import { LABELS } from '../messages.ts';
import type { Keywords, Schema } from '../schema/schema.ts';
import { choicesOf, outlineOf } from './outline.ts';
import { choiceShape } from './plain.ts';
import { type Builder, type Cursor, enter, KEPT, KEPT_FIELD, neededValue, type Part, type Shape } from './shape.ts';
import { flatten, option, type Ui, uiOf, withNames } from './ui.ts';
import { propertiesFrom, rowOptionsFrom } from './ui-options.ts';

const MAX_FIRST_ROWS = 100;

/** `first` is the index in the record of the first row. */
function rowsFrom(item: Part, answer: unknown[], at: Cursor, names: string[], first = 0): Json[] {
  return answer.map((row, index) => neededValue(item, row, enter(at, first + index, [...names, index], item.label)));
}

function listShape(item: Part, { minItems = 0, maxItems = Infinity }: Keywords): Shape {
  // Rows that hold their own kind open on request, or the first would never end.
  const min = item.definition?.model ? 0 : Math.min(minItems, maxItems, MAX_FIRST_ROWS);
  return {
    definition: { type: 'list', item: item.definition, bounds: { min, max: maxItems } },
    toField: (value) => (isArray(value) ? value.map((row) => item.toField(row)) : value),
    fromField: (answer, at) => (isArray(answer) ? rowsFrom(item, answer, at, []) : (answer as Json | undefined)),
  };
}

/** An object of fields called 0, 1 and so on, and a list for the entries after those. */
function tupleShape(parts: Part[], rest: Part | undefined, ui: Ui): Shape {
  const fields = parts.flatMap(({ definition }, index) => (definition ? [{ ...definition, name: String(index) }] : []));
  const tail = rest
    ? { name: KEPT, type: 'list', label: LABELS.other, item: rest.definition, required: false, ...rowOptionsFrom(ui) }
    : KEPT_FIELD;
  return {
    definition: { type: 'object', fields: [...fields, tail] },
    toField(value) {
      if (!isArray(value)) return value;
      const more = value.slice(parts.length).map((row) => (rest ? rest.toField(row) : row));
      return {
        ...Object.fromEntries(parts.map((part, index) => [index, part.toField(value[index])])),
        ...(more.length > 0 && { [KEPT]: more }),
      };
    },
    fromField(answer, at) {
      if (!isRecord(answer)) return answer as Json | undefined;
      const more = isArray(answer[KEPT]) ? answer[KEPT] : [];
      const isGiven = (part: Part, index: number): boolean =>
        more.length > 0 || answer[index] !== undefined || part.definition?.required !== false;
      const given = parts.slice(0, parts.findLastIndex(isGiven) + 1);
      // Every part has its place, so that a blank which was loaded at the end can be put back.
      const cursors = parts.map((part, index) => enter(at, index, [String(index)], part.label));
      const values = given.map((part, index) => neededValue(part, answer[index], cursors[index] as Cursor));
      return [...values, ...(rest ? rowsFrom(rest, more, at, [KEPT], parts.length) : (more as Json[]))];
    },
  };
}

export function arrayShape(builder: Builder, keywords: Keywords, ui: Ui, label: Text): Shape {
  const { items, prefixItems, additionalItems, minItems = 0, uniqueItems } = keywords;
  const [first, rest] = isArray(items)
    ? [items as Schema[], additionalItems]
    : [prefixItems, items as Schema | undefined];
  // A row needs a control even if it is a constant, so it is asked for as optional.
  const rowOf = (schema: Schema, key: string, name: Text): Part =>
    builder.part({ schemas: [schema], ui: uiOf(ui, key), label: name, isRequired: false });
  if (first) {
    const parts = first.map((schema, index) =>
      builder.part({
        schemas: [schema],
        ui: uiOf(ui, 'items', index),
        label: String(index + 1),
        isRequired: index < minItems,
      }),
    );
    return tupleShape(parts, rest ? rowOf(rest, 'additionalItems', LABELS.other) : undefined, ui);
  }
  const isSet = uniqueItems || option(ui, 'widget') === 'checkboxes';
  const choices = isSet ? choicesOf(outlineOf([rest ?? true], builder.validator), builder.validator) : undefined;
  if (!choices?.length) return listShape(rowOf(rest || true, 'items', label), keywords);
  const ofItems = flatten(uiOf(ui, 'items'));
  const shape = choiceShape(withNames(withNames(choices, ofItems), ui), true);
  return {
    ...shape,
    definition: { ...shape.definition, ...propertiesFrom({ ...ofItems, ...ui }, shape.definition ?? {}) },
  };
}
