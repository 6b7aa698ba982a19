import type { JsonObject, Text } from '@formwork/spec';
import { Condition, isArray, isRecord, setOwn } from '@formwork/spec/internal';
import { LABELS } from '../messages.ts';
import type { Keywords, Schema } from '../schema/schema.ts';
import { type Builder, complain, type Cursor, type Definition, enter, isBlank, KEPT, KEPT_FIELD } from './shape.ts';
import { type Ui, uiOf } from './ui.ts';
import { rowOptionsFrom } from './ui-options.ts';

/** Rows of a key and a value, for the properties that a schema does not name. */
export interface Pairs {
  definition: Definition;
  toRows(entries: [string, unknown][]): unknown[];
  /** `names` lead from the object's field to the list's. `reserved` keys have fields of their own. */
  addTo(record: JsonObject, rows: unknown, at: Cursor, names: string[], reserved: ReadonlySet<string>): void;
}

/** Nothing, where the schema invites no further properties. */
export function pairsOf(builder: Builder, keywords: Keywords, ui: Ui, label: Text, isBare: boolean): Pairs | undefined {
  const { additionalProperties = isBare, patternProperties = {}, propertyNames } = keywords;
  const invited: Schema[] = [...Object.values(patternProperties), additionalProperties].filter(
    (schema) => schema !== false,
  );
  if (invited.length === 0) return undefined;
  const schemas = invited.length === 1 ? invited : [true];
  const value = builder.part({ schemas, ui: uiOf(ui, 'additionalProperties'), label: LABELS.value, isRequired: false });
  const key = builder.part({
    schemas: [{ type: 'string' }, propertyNames ?? true],
    ui: {},
    label: LABELS.key,
    isRequired: false,
  });
  const isAlways = !value.isEndless && !value.isNullable;
  const fields = [
    { ...key.definition, name: 'key', requiredWhen: new Condition([KEPT], ([kept]) => kept === undefined) },
    { ...value.definition, name: 'value', required: isAlways },
    KEPT_FIELD,
  ];

  return {
    definition: { type: 'list', item: { type: 'object', label, fields }, ...rowOptionsFrom(ui) },
    // An empty box is no key, unless the key came that way.
    toRows: (entries) =>
      entries.map(([name, part]) => ({
        key: name,
        value: value.toField(part),
        ...(isBlank(name) && { [KEPT]: [name] }),
      })),
    addTo(record, rows, at, names, reserved) {
      for (const [index, row] of (isArray(rows) ? rows : []).entries()) {
        const { key: typed, value: answer, [KEPT]: kept } = isRecord(row) ? row : ({} as Record<string, unknown>);
        const name = isBlank(typed) && isArray(kept) ? kept[0] : typed;
        const atKey = { ...at, place: [...at.place, ...names, index, 'key'], label: key.label };
        if (typeof name !== 'string') complain(atKey, 'required');
        else if (reserved.has(name) || Object.hasOwn(record, name))
          complain({ ...atKey, label: at.label }, 'repeated_key', { key: name });
        else {
          const atValue = enter(at, name, [...names, index, 'value'], name);
          const part = value.fromField(answer, atValue);
          const isText = value.definition?.type === 'string' && !value.isNullable;
          if (part === undefined && !isText && !value.isNullable) complain(atValue, 'required');
          setOwn(record, name, part ?? (isText ? '' : null));
        }
      }
    },
  };
}
