import { DefinitionError, type Issue, type Text } from '@formwork/spec';
import { FOLDED, isArray, isRecord } from '@formwork/spec/internal';
import { LABELS } from '../messages.ts';
import type { SchemaValidator } from '../schema/validator.ts';
import { type Schema, subschemasOf } from '../schema/schema.ts';
import { arrayShape } from './array.ts';
import { type Folding, isFoldable } from './folding.ts';
import { objectShape } from './object.ts';
import { choicesOf, isOnlyNull, isTitledByClass, type Outline, outlineOf, typeOf } from './outline.ts';
import {
  booleanShape,
  choiceShape,
  constantShape,
  decimalOf,
  jsonShape,
  numberShape,
  textShape,
  untypedShape,
} from './plain.ts';
import { type Builder, type Definition, enter, type Part, type PartRequest, type Shape } from './shape.ts';
import { flatten, option, textOption, type Ui, withNames } from './ui.ts';
import { propertiesFrom, withEmptyValue } from './ui-options.ts';
import { optionWarnings, uiWarnings } from './ui-warnings.ts';
import { unionShape, variantsOf } from './variants.ts';

const MAX_PARTS = 20_000;
/** A schema of up to this many parts is shown in full. */
const MAX_UNFOLDED_PARTS = 500;
const MAX_DEPTH = 128;
const NO_PARTS = '';

/** A shape as the fields of a form or a model. Any but an object becomes a form of one field. */
export function asFields(part: Part): Shape & { fields: Definition[] } {
  const { definition } = part;
  if (definition?.type === 'object' && isArray(definition.fields))
    return { ...part, fields: definition.fields as Definition[] };
  return {
    definition,
    fields: definition ? [{ ...definition, name: '$value' }] : [],
    toField: (value) => ({ $value: part.toField(value) }),
    fromField: (answer, at) =>
      isRecord(answer) ? part.fromField(answer.$value, enter(at, undefined, ['$value'], part.label)) : undefined,
  };
}

/** The form cannot be built unless more of it opens on request. */
class NeedsFolding extends Error {}

/** Builds the form with as little folded as its size allows. */
export function buildShapes(validator: SchemaValidator, ui: Ui): [ShapeBuilder, Part] {
  for (const folding of ['recursive', 'optional', 'all'] as const) {
    const builder = new ShapeBuilder(validator, folding);
    try {
      return [builder, builder.build(ui)];
    } catch (error) {
      if (!(error instanceof NeedsFolding)) throw error;
    }
  }
  throw new DefinitionError([
    { path: [], code: 'limit', message: `The schema has more than ${MAX_PARTS} parts or ${MAX_DEPTH} levels` },
  ]);
}

/** Chooses a shape for each part of a schema. */
export class ShapeBuilder implements Builder {
  readonly validator: SchemaValidator;
  readonly warnings: Issue[] = [];
  /** A schema that holds its own kind, or is part of a large one, becomes a model, which opens on request. */
  readonly models = new Map<string, Shape & { fields: Definition[] }>();
  readonly #ids = new Map<Schema, number>();
  readonly #open = new Set<string>();
  readonly #endless = new Set<string>();
  readonly #wanted = new Map<string, PartRequest>();
  readonly #started = new Set<string>();
  readonly #folding: Folding;
  #globalUi: Ui = {};
  #cuts = 0;
  #count = 0;
  #depth = 0;

  constructor(validator: SchemaValidator, folding: Folding) {
    this.#folding = folding;
    this.validator = validator;
  }

  build(ui: Ui): Part {
    this.#globalUi = flatten({ 'ui:options': flatten(ui)['ui:globalOptions'] });
    this.warnings.push(...uiWarnings(ui, this.validator));
    const root = this.part({ schemas: [this.validator.root], ui, label: LABELS.value, isRequired: true });
    // Building a model may ask for further ones, which join the map and so this loop.
    for (const id of this.#wanted.keys()) this.#model(id);
    return root;
  }

  /** Built when it is first needed, which is early if a default reaches into it. */
  #model(id: string): Shape | undefined {
    const request = this.#wanted.get(id);
    if (request && !this.models.has(id)) {
      if (this.#started.has(id)) throw new NeedsFolding();
      this.#started.add(id);
      const outline = outlineOf(request.schemas, this.validator);
      this.models.set(id, asFields(this.#describe({ ...request, isRequired: true }, outline)));
    }
    return this.models.get(id);
  }

  #warn(schema: Schema | undefined, code: string, message: string): void {
    const path = this.validator.placeOf(schema);
    if (!this.warnings.some((other) => other.path === path && other.code === code))
      this.warnings.push({ path, code, message });
  }

  part(request: PartRequest): Part {
    const maxParts = this.#folding === 'recursive' ? MAX_UNFOLDED_PARTS : MAX_PARTS;
    if (++this.#count > maxParts || this.#depth > MAX_DEPTH) throw new NeedsFolding();
    const outline = outlineOf(request.schemas, this.validator);
    const id = this.#idOf(outline, request.taken);
    const wasOpen = this.#open.has(id);
    if (outline.hasReference && id !== NO_PARTS && this.#depth > 0) {
      if (wasOpen || this.#endless.has(id)) return this.#cut(id, request, outline);
      if (isFoldable(this.#folding, request, outline, this.validator))
        return this.#folding === 'all' ? this.#cut(id, request, outline) : this.#fold(id, request, outline);
    }
    this.#open.add(id);
    const part = this.#describe(request, outline);
    if (!wasOpen) this.#open.delete(id);
    if (part.isEndless) this.#endless.add(id);
    return part;
  }

  /** The same wherever the same schemas give a value its parts, whatever refers to them. */
  #idOf({ sources }: Outline, taken: Iterable<string> = []): string {
    const ids = [...sources].flatMap((schema) => {
      const hasParts =
        this.validator.isWritten(schema) && subschemasOf(schema).some(([, [keyword]]) => keyword !== 'allOf');
      return hasParts ? [this.#ids.get(schema) ?? this.#ids.set(schema, this.#ids.size).size - 1] : [];
    });
    return ids.length === 0 ? NO_PARTS : JSON.stringify([ids.toSorted((a, b) => a - b), ...taken]);
  }

  #cut(id: string, request: PartRequest, outline: Outline): Part {
    this.#cuts++;
    this.#endless.add(id);
    return { ...this.#fold(id, request, outline), isEndless: true };
  }

  /** A field that stands for a model. */
  #fold(id: string, request: PartRequest, outline: Outline): Part {
    const { keywords, isNullable } = outline;
    if (!this.#wanted.has(id)) this.#wanted.set(id, request);
    const keepsLabel = typeof request.label === 'string' && isTitledByClass(outline);
    const label = keepsLabel ? request.label : ((keywords.title as string | undefined) ?? request.label);
    return {
      definition: {
        type: 'object',
        model: id,
        label,
        hint: keywords.description as unknown,
        readOnly: keywords.readOnly === true,
        required: false,
        [FOLDED]: true,
      },
      label,
      isNullable,
      isEndless: false,
      toField: (value) => (value === undefined || value === null ? undefined : this.#model(id)?.toField(value)),
      fromField: (answer, at) => this.models.get(id)?.fromField(answer, at),
    };
  }

  #describe(request: PartRequest, outline: Outline): Part {
    const { schemas, isRequired } = request;
    const { keywords, isNullable } = outline;
    // `ui:` keywords may also stand in the schema itself.
    const inSchema = Object.fromEntries(Object.entries(keywords).filter(([key]) => key.startsWith('ui:')));
    for (const { code, message } of optionWarnings(inSchema, [])) this.#warn(schemas[0], code, message);
    const ui = { ...this.#globalUi, ...flatten(inSchema), ...flatten(request.ui) };
    const title =
      typeof request.label === 'string' && isTitledByClass(outline)
        ? undefined
        : (keywords.title as string | undefined);
    const label = textOption(ui, 'title') ?? (title || request.label);
    const cutsBefore = this.#cuts;
    this.#depth++;
    const shape = withEmptyValue(this.#shapeOf({ ...request, ui }, outline, label), ui);
    this.#depth--;
    const isEndless = this.#cuts > cutsBefore;

    const initial: unknown = keywords.default ?? undefined;
    const hasDefault =
      initial !== undefined && !isEndless && schemas.every((schema) => this.validator.accepts(schema, initial));
    if (initial !== undefined && !hasDefault)
      this.#warn(schemas[0], 'bad_default', 'This default is not used: the schema refuses it, or holds its own kind');
    const definition = shape.definition && {
      label,
      hint: [textOption(ui, 'description') ?? (keywords.description as unknown), textOption(ui, 'help')]
        .filter(Boolean)
        .join('\n'),
      placeholder: textOption(ui, 'placeholder'),
      autocomplete: textOption(ui, 'autocomplete'),
      required: isRequired && !isNullable,
      readOnly: [keywords.readOnly, option(ui, 'readonly'), option(ui, 'disabled')].includes(true),
      default: hasDefault ? shape.toField(initial) : undefined,
      ...propertiesFrom(ui, shape.definition),
      ...shape.definition,
    };
    return { ...shape, definition, label, isNullable, isEndless };
  }

  #shapeOf({ schemas, ui, isRequired, taken }: PartRequest, outline: Outline, label: Text): Shape {
    const { keywords, types, unions } = outline;
    const widget = textOption(ui, 'widget');
    const type = typeOf(outline);
    const found = isOnlyNull(outline) ? [{ value: null }] : choicesOf(outline, this.validator);
    const listed = found && withNames(found, ui);
    const accepts = (value: unknown): boolean => schemas.every((schema) => this.validator.accepts(schema, value));
    const choices = listed?.filter(({ value }) => value !== null) ?? [];
    // A box that must be ticked is a question, and not a constant to fill in unseen.
    if (choices.length === 1 && choices[0]?.value === true && !taken) return booleanShape();
    if (listed?.length === 1 && isRequired) return constantShape(listed[0]?.value);
    if (listed?.length) return choiceShape(choices.length > 0 ? choices : listed, false);

    if (type === 'object') return objectShape(this, outline, ui, label, taken);
    if (type === 'string') return textShape(keywords, widget ?? textOption(ui, 'inputType'), accepts);
    if (type === 'number' || type === 'integer') return numberShape(keywords, type === 'integer');
    if (type === 'boolean')
      return widget === 'radio' || widget === 'select'
        ? choiceShape(
            withNames(
              [
                { value: true, title: LABELS.yes },
                { value: false, title: LABELS.no },
              ],
              ui,
            ),
            false,
          )
        : booleanShape();
    if (type === 'array' && (!unions[0] || keywords.items || keywords.prefixItems))
      return arrayShape(this, keywords, ui, label);

    const { items, properties, required, format } = keywords;
    const variants = unions[0] ?? types.map((one) => ({ items, properties, required, format, type: one }) as Schema);
    const shared = type ? ({ type } as Schema) : true;
    if (variants.length > 1) return decimalOf(variants) ?? unionShape(variantsOf(this, variants, ui, outline, shared));
    const hasAny = (...names: string[]): boolean => names.some((name) => name in keywords);
    if (hasAny('minLength', 'maxLength', 'pattern', 'format') || widget === 'textarea' || widget === 'password')
      return textShape(keywords, widget, accepts);
    if (hasAny('minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'))
      return numberShape(keywords, false);
    if (accepts('text') && !isRecord(keywords.default) && !isArray(keywords.default)) return untypedShape();
    this.#warn(schemas[0], 'no_widget', 'No widget fits this part of the schema, so it is entered as JSON');
    return jsonShape();
  }
}
