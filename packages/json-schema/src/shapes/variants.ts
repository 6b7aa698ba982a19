import type { Json, Text } from '@formwork/spec';
import { Condition, getOwn, isRecord, labelFromName } from '@formwork/spec/internal';
import { closestVariant, PICKER } from '../faults/explain.ts';
import { LABELS, optionLabel } from '../messages.ts';
import type { SchemaValidator } from '../schema/validator.ts';
import { keywordsOf, pathKey, type Schema } from '../schema/schema.ts';
import { choicesOf, isTitledByClass, type Outline, outlineOf, typeOf } from './outline.ts';
import { type Builder, type Cursor, type Definition, enter, type Shape } from './shape.ts';
import { flatten, textOption, type Ui, uiOf } from './ui.ts';

/** A choice of variant, and a field for each that shows while it is chosen. */
export interface Variants {
  fields: Definition[];
  toFields(value: unknown): Record<string, unknown>;
  fromFields(answers: Record<string, unknown>, at: Cursor): Json | undefined;
}

/** These are said once, above the picker. */
const ONLY_OUTSIDE: Ui = { 'ui:description': undefined, 'ui:help': undefined };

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
  if (isTitledByClass(outline)) return labelFromName(outline.keywords.title as string);
  return (
    (outline.keywords.title as string | undefined) ??
    (name && labelFromName(name)) ??
    getOwn<Text>(LABELS, typeOf(outline) ?? '') ??
    optionLabel(index + 1)
  );
}

/** The constants that tell a variant from the others. Picking it answers them, even where they are optional. */
function tagsOf(variants: Schema[], { keywords }: Outline, validator: SchemaValidator): Schema[] {
  const { propertyName, mapping } = isRecord(keywords.discriminator) ? keywords.discriminator : ({} as Ui);
  const outlines = variants.map((variant) => outlineOf([variant], validator));
  const countIn = ({ properties }: Outline, key: string): number | undefined =>
    choicesOf(outlineOf(getOwn(properties, key) ?? [], validator), validator)?.length;
  return outlines.map((outline, index) => {
    const required = Object.keys(outline.properties).filter(
      (key) =>
        countIn(outline, key) === 1 &&
        (key === propertyName || outlines.some((other) => other !== outline && countIn(other, key))),
    );
    const { $ref } = keywordsOf(variants[index]);
    if (typeof propertyName !== 'string' || countIn(outline, propertyName) || !$ref)
      return required.length > 0 ? { required } : true;
    // OpenAPI gives the tag's values in `mapping`, or takes the schema's name.
    const name = $ref.split('/').at(-1);
    const mapped = Object.entries(isRecord(mapping) ? mapping : {}).filter(([, to]) => to === $ref || to === name);
    const values = mapped.length > 0 ? mapped.map(([value]) => value) : [name];
    return { required: [...required, propertyName], properties: { [propertyName]: { enum: values } } };
  });
}

/** `shared` is what every variant has in common, and `taken` the properties that already have fields. */
export function variantsOf(
  builder: Builder,
  variants: Schema[],
  ui: Ui,
  union: Outline,
  shared: Schema,
  taken?: ReadonlySet<string>,
): Variants {
  const { validator } = builder;
  const ownUi = (index: number): Ui => flatten({ ...uiOf(ui, 'oneOf', index), ...uiOf(ui, 'anyOf', index) });
  const names = variants.map(
    (variant, index) => textOption(ownUi(index), 'title') ?? nameOf(variant, index, validator),
  );
  const tags = tagsOf(variants, union, validator);
  // A loaded value may lack its tag, but not have another's.
  const tagged = variants.map(
    (variant, index) => ({ allOf: [variant], properties: keywordsOf(tags[index]).properties }) as Schema,
  );
  const parts = variants.map((variant, index) => {
    const own = { ...ui, ...ONLY_OUTSIDE, ...ownUi(index), 'ui:title': undefined };
    return builder.part({
      schemas: [variant, shared, tags[index] ?? true],
      ui: own,
      label: names[index] ?? '',
      isRequired: true,
      taken,
    });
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
      const index = closestVariant(validator, tagged, value);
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
