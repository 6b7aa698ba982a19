import { plainLabel } from '../definition/markdown-text.ts';
import { cloneJson, type JsonObject, setOwn } from '../json/value.ts';
import { createTranslator } from '../messages/translator.ts';
import type { FormSpec } from '../spec.ts';
import type { DataField, FieldNode, Scope } from '../tree.ts';
import { boundKeywords } from '../types/helpers/bounds.ts';

/** An optional collection may be empty whatever its size. */
function orEmpty({ minItems, minProperties, ...schema }: JsonObject): JsonObject {
  if (minItems) return { ...schema, anyOf: [{ maxItems: 0 }, { minItems }] };
  return minProperties ? { ...schema, anyOf: [{ maxProperties: 0 }, { minProperties }] } : schema;
}

function alwaysRequired(fields: readonly FieldNode[]): string[] {
  return fields.flatMap((field) => {
    if (field.logic?.visibleWhen) return [];
    return field.kind === 'group' ? alwaysRequired(field.fields) : field.required ? [field.name] : [];
  });
}

const pointerTo = (model: string): string =>
  `#/$defs/${encodeURIComponent(model.toWellFormed().replaceAll('~', '~0').replaceAll('/', '~1'))}`;

/** A JSON Schema (2020-12) that every result of `validate` meets. It is looser: only `validate` knows every rule. */
export function toJsonSchema(spec: FormSpec, { locale }: { locale?: string } = {}): JsonObject {
  if (spec.adapter) return cloneJson(spec.adapter.schema);
  const translator = createTranslator(locale);
  const models = new Map<string, Scope>();

  function ofScope({ fields, members, pending }: Scope): JsonObject {
    if (pending) return { type: 'object' };
    const properties: JsonObject = {};
    for (const [name, member] of members) setOwn(properties, name, ofField(member));
    const required = alwaysRequired(fields);
    return { type: 'object', properties, required, additionalProperties: false };
  }

  function shapeOf(field: DataField): JsonObject {
    if (field.kind === 'value') {
      const schema = field.fieldType.jsonSchema?.(field.options) ?? {};
      // A ranking holds only the choices that are on offer.
      return field.fieldType.isRanked && field.logic?.choicesWhen ? { ...schema, minItems: 1 } : schema;
    }
    if (field.kind === 'list') {
      return { type: 'array', items: ofField(field.item), ...boundKeywords(field.size, 'minItems', 'maxItems') };
    }
    if (field.model === undefined) return ofScope(field.scope);
    models.set(field.model, field.scope);
    return { $ref: pointerTo(field.model) };
  }

  function ofField(field: DataField): JsonObject {
    const isSized = field.kind === 'list' || (field.kind === 'value' && field.fieldType.ownsSize);
    return {
      ...(field.name && { title: plainLabel(field, translator) }),
      ...(field.hint && { description: plainLabel(field, translator, field.hint) }),
      ...(field.default !== undefined &&
        !(field.kind === 'value' && field.fieldType.resolveDefault?.(field.default)) && { default: field.default }),
      ...(field.readOnly && { readOnly: true }),
      ...(isSized && !field.required ? orEmpty(shapeOf(field)) : shapeOf(field)),
    };
  }

  const root = ofScope(spec.root.scope);
  const $defs: JsonObject = {};
  // Describing a model may name further ones, which join the map and so this loop.
  for (const [id, scope] of models) setOwn($defs, id.toWellFormed(), ofScope(scope));
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...(spec.title && { title: translator.text(spec.title) }),
    ...(spec.description && { description: plainLabel(spec.root, translator, spec.description) }),
    ...root,
    ...(models.size > 0 && { $defs }),
  };
}
