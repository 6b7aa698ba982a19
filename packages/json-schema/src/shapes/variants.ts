import type { Json, Text } from '@formwork/spec';
import { Condition, getOwn, isRecord, labelFromName } from '@formwork/spec/internal';
import { closestVariant, PICKER } from '../faults/explain.ts';
import { LABELS, optionLabel } from '../messages.ts';
import type { SchemaValidator } from '../schema/validator.ts';
import { pathKey, type Schema } from '../schema/schema.ts';
import { choicesOf, outlineOf, typeOf } from './outline.ts';
import { type Builder, type Cursor, type Definition, enter, type Shape } from './shape.ts';
import { type Ui, uiOf } from './ui.ts';

/** A choice of variant, and a field for each that shows while it is chosen. */
export interface Variants {
  fields: Definition[];
  toFields(value: unknown): Record<string, unknown>;
  fromFields(answers: Record<string, unknown>, at: Cursor): Json | undefined;
}

/** Its title, else the constant that tells it apart, else its type. */
function nameOf(variant: Schema, index: number, validator: SchemaValidator): Text {
  const outline = outlineOf([variant], validator);
  const [tag] = [outline, ...Object.values(outline.properties).map((schemas) => outlineOf(schemas, validator))].flatMap(
    (part) => {
      const choices = choicesOf(part, validator);
      return choices?.length === 1 && typeof choices[0]?.value === 'string' ? [choices[0].value] : [];
    },
  );
  const referred = /\/(\p{L}[^/]*)$/u.exec(outline.keywords.$ref ?? '')?.[1];
  const name = tag ?? referred;
  return (
    (outline.keywords.title as string | undefined) ??
    (name && labelFromName(name)) ??
    getOwn<Text>(LABELS, typeOf(outline) ?? '') ??
    optionLabel(index + 1)
  );
}

/** `shared` is what every variant has in common, and `taken` the properties that already have fields. */
export function variantsOf(
  builder: Builder,
  variants: Schema[],
  ui: Ui,
  shared: Schema,
  taken?: ReadonlySet<string>,
): Variants {
  const { validator } = builder;
  const names = variants.map((variant, index) => nameOf(variant, index, validator));
  const parts = variants.map((variant, index) => {
    const own = { ...ui, ...uiOf(ui, 'oneOf', index), ...uiOf(ui, 'anyOf', index), 'ui:title': undefined };
    return builder.part({ schemas: [variant, shared], ui: own, label: names[index] ?? '', isRequired: true, taken });
  });
  const picker = {
    name: PICKER,
    type: 'enum',
    label: LABELS.kind,
    required: true,
    choices: names.map((label, value) => ({ value, label })),
  };
  const fields = parts.flatMap(({ definition }, index) => {
    const visibleWhen = new Condition([PICKER], ([picked]) => picked === index);
    // The picker has just named it.
    const label = definition?.type === 'object' && definition.required ? { label: LABELS.none } : {};
    return definition ? [{ ...definition, ...label, name: `$${index}`, visibleWhen }] : [];
  });

  return {
    fields: [picker, ...fields],
    toFields(value) {
      const index = closestVariant(validator, variants, value);
      return { [PICKER]: index, [`$${index}`]: parts[index]?.toField(value) };
    },
    fromFields(answers, at) {
      const index = answers[PICKER] as number;
      const part = parts[index];
      enter(at, PICKER, [PICKER], LABELS.kind);
      at.findings.picks.set(pathKey(at.path), variants[index] ?? null);
      if (!part) {
        // A value that is nothing but its variant is asked for at the picker.
        if (!taken) enter(at, undefined, [PICKER]);
        return undefined;
      }
      const isObject = part.definition?.type === 'object';
      const inner = isObject ? { ...at, place: [...at.place, `$${index}`] } : enter(at, undefined, [`$${index}`]);
      return part.fromField(answers[`$${index}`], inner);
    },
  };
}

export function unionShape(variants: Variants): Shape {
  return {
    definition: { type: 'object', fields: variants.fields },
    toField: (value) => (value === undefined || value === null ? undefined : variants.toFields(value)),
    fromField: (answer, at) => (isRecord(answer) ? variants.fromFields(answer, at) : undefined),
  };
}
