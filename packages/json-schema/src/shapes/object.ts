import type { Json, JsonObject, Text } from '@formwork/spec';
import { getOwn, isArray, isRecord, setOwn } from '@formwork/spec/internal';
import { LABELS } from '../messages.ts';
import { selectorsOf } from './layers.ts';
import { membersOf, NO_WAIT } from './members.ts';
import { type Outline, outlineOf } from './outline.ts';
import { type Pairs, pairsOf } from './pairs.ts';
import { type Builder, enter, isBlank, KEPT, KEPT_FIELD, type Shape } from './shape.ts';
import type { Ui } from './ui.ts';
import { variantsOf } from './variants.ts';

const MORE = '$more';
const NO_KEYS: ReadonlySet<string> = new Set();

/** An object with no named properties is just its rows. */
function dictionaryShape(pairs: Pairs): Shape {
  return {
    definition: pairs.definition,
    toField: (value) => (isRecord(value) ? pairs.toRows(Object.entries(value)) : value),
    fromField(answer, at) {
      if (!isArray(answer)) return answer as Json | undefined;
      const record: JsonObject = {};
      pairs.addTo(record, answer, at, [], NO_KEYS);
      return record;
    },
  };
}

export function objectShape(
  builder: Builder,
  outline: Outline,
  ui: Ui,
  label: Text,
  taken: ReadonlySet<string> = NO_KEYS,
): Shape {
  const { validator } = builder;
  const known = new Set([...taken, ...Object.keys(outline.properties)]);
  // A required property that only the variants describe is theirs to ask for.
  const ofVariants = outline.unions
    .find((variants) => !selectorsOf(variants, known, validator))
    ?.map((variant) => outlineOf([variant], validator).properties);
  const required = [...outline.required].filter(
    (key) => !known.has(key) && ofVariants?.some((properties) => getOwn(properties, key)),
  );
  const { members, fields, isShown, settle } = membersOf(builder, outline, ui, taken, required);
  const named = new Set([...taken, ...members.map(({ key }) => key)]);
  // A union that only says which properties are required has nothing to fill in.
  const addsFields = (variant: Outline): boolean =>
    variant.unions.length > 0 || Object.keys(variant.properties).some((key) => !named.has(key));
  const union = outline.unions.find(
    (variants) =>
      !selectorsOf(variants, named, validator) &&
      variants.some((variant) => addsFields(outlineOf([variant], validator))),
  );
  const variants = union && variantsOf(builder, union, ui, outline, { type: 'object', required }, named);
  const isBare = named.size === 0 && !variants;
  const pairs = variants
    ? undefined
    : pairsOf(builder, outline.keywords, ui, isBare ? label : LABELS.other, isBare && !outline.keywords.properties);
  if (isBare && pairs) return dictionaryShape(pairs);

  const more = pairs ? [{ ...pairs.definition, name: MORE, label: LABELS.other, required: false }] : [];
  return {
    definition: { type: 'object', fields: [...fields, ...(variants?.fields ?? []), ...more, KEPT_FIELD] },

    toField(value) {
      if (!isRecord(value)) return value;
      const answers: Record<string, unknown> = {};
      const shown = new Set(taken);
      const loaded = value as JsonObject;
      const waits = !members.some(
        (member) =>
          !isBlank(getOwn(value, member.key)) && isShown(member, loaded, false) && !isShown(member, loaded, true),
      );
      if (!waits) answers[NO_WAIT] = true;
      for (const member of members) {
        const { key, name, part, schemas } = member;
        const given = getOwn(value, key);
        if (given === undefined || !isShown(member, loaded, waits)) continue;
        if (!isBlank(given)) setOwn(answers, name, part.toField(given));
        // A blank goes back as it came, unless the schema refuses it: nobody can clear an empty box.
        else if (schemas.every((schema) => validator.accepts(schema, given))) {
          // Its field is empty, and must not take its default as one that the record lacks would.
          setOwn(answers, name, null);
          continue;
        }
        shown.add(key);
      }
      const rest = Object.entries(value).filter(([key, part]) => !shown.has(key) && part !== undefined);
      const others = rest.filter(([key]) => !named.has(key));
      // The variant sees the whole value, so it carries what no field shows.
      const kept = pairs || variants ? rest.filter(([key]) => named.has(key)) : rest;
      if (kept.length > 0) answers[KEPT] = Object.fromEntries(kept);
      if (pairs && others.length > 0) answers[MORE] = pairs.toRows(others);
      return { ...answers, ...variants?.toFields(value) };
    },

    fromField(answers, at) {
      if (!isRecord(answers)) return answers as Json | undefined;
      const record: JsonObject = {};
      const waits = !answers[NO_WAIT];
      for (const member of members) {
        const { key, name, part, isRequired } = member;
        const answer = getOwn(answers, name);
        if (answer === undefined && !isShown(member, record, waits)) continue;
        const value = part.fromField(answer, enter(at, key, [name], part.label));
        const loaded = isRecord(answers[KEPT]) && Object.hasOwn(answers[KEPT], key);
        if (value !== undefined || (isRequired && part.isNullable && !loaded)) setOwn(record, key, value ?? null);
      }
      pairs?.addTo(record, answers[MORE], at, [MORE], named);
      const variant = variants?.fromFields(answers, at);
      const rest = Object.entries({ ...(answers[KEPT] as JsonObject), ...(isRecord(variant) && variant) });
      for (const [key, value] of rest) if (!Object.hasOwn(record, key)) setOwn(record, key, value);
      if (waits) settle(record, at);
      return record;
    },
  };
}
