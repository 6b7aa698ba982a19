// The named properties of an object, those that appear only under some condition included.
import type { JsonObject } from '@formwork/spec';
import { Condition, getOwn, isRecord, labelFromName, setOwn } from '@formwork/spec/internal';
import type { SchemaValidator } from '../schema/validator.ts';
import { IN_PLACE, type Schema, subschemasOf } from '../schema/schema.ts';
import { choicesOf, type Outline, outlineOf } from './outline.ts';
import { type Builder, type Definition, Findings, type Part } from './shape.ts';
import { inOrder, type Ui, uiOf } from './ui.ts';

/** A property has one of these for each branch that describes it, and shows the first whose condition holds. */
export interface Member {
  key: string;
  /** The field's name. Names that start with `$` are Formwork's own, so such a key is escaped. */
  name: string;
  part: Part;
  schemas: Schema[];
  when: Schema | undefined;
  isRequired: boolean;
}

/** What holds of an object while `when` does. */
interface Layer {
  when: Schema | undefined;
  outline: Outline;
}

/** Where fields of the object decide between variants, there is nothing to pick: each variant is a branch. */
export function selectorsOf(
  variants: Schema[],
  known: ReadonlySet<string>,
  validator: SchemaValidator,
): Schema[] | undefined {
  const selectors = variants.map((variant) => {
    const deciding = Object.entries(outlineOf([variant], validator).properties).filter(
      ([key, schemas]) => known.has(key) && choicesOf(outlineOf(schemas, validator), validator),
    );
    const properties = Object.fromEntries(deciding.map(([key, allOf]) => [key, { allOf }]));
    return deciding.length > 0 ? ({ properties, required: Object.keys(properties) } as Schema) : undefined;
  });
  return selectors.every((selector) => selector !== undefined) ? selectors : undefined;
}

function layersOf(
  outline: Outline,
  when: Schema | undefined,
  outer: ReadonlySet<string>,
  validator: SchemaValidator,
): Layer[] {
  const known = new Set([...outer, ...Object.keys(outline.properties)]);
  const ofUnions = outline.unions.flatMap((variants) => {
    const selectors = selectorsOf(variants, known, validator);
    // Inside a branch there is no picker, so every variant's fields are offered.
    return selectors || when ? variants.map((then, index) => ({ when: selectors?.[index] ?? true, then })) : [];
  });
  const inner = [...outline.branches, ...ofUnions].flatMap((branch) =>
    layersOf(outlineOf([branch.then], validator), { allOf: [when ?? true, branch.when] } as Schema, known, validator),
  );
  return [{ when, outline }, ...inner];
}

/** The properties that a condition looks at. */
function keysIn(schema: unknown, validator: SchemaValidator): string[] {
  if (!isRecord(schema)) return [];
  const inner = subschemasOf(schema).flatMap(([part, [keyword, key]]) =>
    keyword === 'properties' ? [String(key)] : IN_PLACE.has(String(keyword)) ? keysIn(part, validator) : [],
  );
  return [
    ...((schema.required as string[] | undefined) ?? []),
    ...inner,
    ...keysIn(validator.targetOf(schema), validator),
  ];
}

function conditionOf(when: Schema, members: readonly Member[], validator: SchemaValidator): Condition {
  const keys = new Set(keysIn(when, validator));
  const read = members.filter(({ key }) => keys.has(key));
  const withFields = read.filter(({ part }) => part.definition);
  return new Condition(
    withFields.map(({ name }) => name),
    (answers) => {
      const values: JsonObject = {};
      for (const member of read) {
        const value = member.part.fromField(answers[withFields.indexOf(member)], {
          path: [],
          place: [],
          label: '',
          findings: new Findings(),
        });
        if (value !== undefined) setOwn(values, member.key, value);
      }
      return validator.accepts(when, values);
    },
  );
}

export function membersOf(
  builder: Builder,
  outline: Outline,
  ui: Ui,
  taken: ReadonlySet<string>,
): [Member[], Definition[]] {
  const { validator } = builder;
  const layers = layersOf(outline, undefined, taken, validator);
  const members: Member[] = [];
  const byKey = new Map<string, Member[]>();

  for (const layer of layers) {
    // A property that is only required must be entered somehow too.
    const unnamed = layer.when
      ? []
      : [...outline.required].filter((key) => !layers.some((other) => getOwn(other.outline.properties, key)));
    const described = [
      ...Object.entries(layer.outline.properties),
      ...unnamed.map((key): [string, Schema[]] => [key, [outline.keywords.additionalProperties || true]]),
    ];
    for (const [key, schemas] of described) {
      const earlier = byKey.get(key) ?? [];
      if (taken.has(key) || earlier.some(({ when }) => !when) || schemas.includes(false)) continue;
      // A field may wait only for those before it, which rules out a cycle. Otherwise it is always shown.
      const isSettled = (other: string): boolean =>
        other !== key && (byKey.has(other) || !layers.some((later) => getOwn(later.outline.properties, other)));
      const when = keysIn(layer.when, validator).every(isSettled) ? layer.when : undefined;
      const isRequired = outline.required.has(key) || (when === layer.when && layer.outline.required.has(key));
      const part = builder.part({
        schemas,
        ui: uiOf(ui, key),
        label: labelFromName(key),
        isRequired: isRequired && !(when && choicesOf(outlineOf(schemas, validator), validator)?.length === 1),
      });
      const name = earlier.length > 0 || !key || key.startsWith('$') ? `$${earlier.length}:${key}` : key;
      const unlessEarlier =
        earlier.length > 0
          ? ({ allOf: [when ?? true], not: { anyOf: earlier.map((other) => other.when) } } as Schema)
          : when;
      const member = { key, name, part, schemas, when: unlessEarlier, isRequired };
      members.push(member);
      byKey.set(key, [...earlier, member]);
    }
  }

  const fields = inOrder(members, ui).flatMap((member): Definition[] => {
    const { key, name, part, when, isRequired } = member;
    const demands = isRequired
      ? []
      : layers.flatMap((layer) => (layer.when && layer.outline.required.has(key) ? [layer.when] : []));
    const visibleWhen = when && conditionOf(when, members.slice(0, members.indexOf(member)), validator);
    const requiredWhen = demands.length > 0 ? conditionOf({ anyOf: demands } as Schema, members, validator) : undefined;
    return part.definition ? [{ ...part.definition, name, visibleWhen, requiredWhen }] : [];
  });
  return [members, fields];
}
