import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { EditorState } from '@codemirror/state';
import format from '@formwork/spec/definition.schema.json';
import { keyOf, type Node, treeOf, unquoted, valueIn } from './syntax.ts';

interface Described {
  description?: string;
  type?: unknown;
  enum?: unknown[];
  examples?: unknown[];
  anyOf?: { const: string; description: string }[];
}

const { field, model } = format.definitions;

/** The properties that an object may have, by where it stands and what its `type` is. */
function propertiesOf(state: EditorState, object: Node): Record<string, Described> {
  let holder = object.parent;
  while (holder && holder.name !== 'Property' && holder.name !== 'Object') holder = holder.parent;
  const key = holder ? keyOf(state, holder) : object.parent?.parent ? 'fields' : 'definition';
  if (key === 'definition') return valueIn(state, object, 'properties') ? {} : model.properties;
  if (key !== 'fields' && key !== 'item') return {};
  const written = valueIn(state, object, 'type');
  const own =
    written &&
    field.allOf.find((rule) => rule.if.properties.type.enum.includes(unquoted(state, written).toLowerCase()));
  return { ...field.properties, ...(own?.then.properties as Record<string, Described> | undefined) };
}

function valuesOf({ anyOf, enum: listed, examples, type }: Described, isQuoted: boolean): Completion[] {
  const values =
    listed?.some((value) => value === true) || String(type).includes('boolean')
      ? [true, false]
      : (listed ?? examples ?? []);
  const described = anyOf ?? values.map((value) => ({ const: value, description: undefined }));
  return described.map(({ const: value, description }) => ({
    label: String(value),
    detail: description,
    apply: typeof value === 'string' && !isQuoted ? `'${value}'` : undefined,
  }));
}

/** Completes property names and their values, from the JSON Schema of the definition format. */
export function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos } = context;
  const before = state.sliceDoc(Math.max(pos - 200, 0), pos);
  const [, key, quote, word = ''] = /(?:["']?(\w+)["']?\s*:|[{,])\s*(["']?)([\w-]*)$/.exec(before) ?? [];
  if (quote === undefined || (!word && !quote && !context.explicit)) return null;

  let object: Node | null = treeOf(state).resolveInner(pos - word.length - quote.length, -1);
  while (object && object.name !== 'Object' && object.name !== 'Array') object = object.parent;
  if (object?.name !== 'Object') return null;
  const holder = object;
  const properties = propertiesOf(state, holder);

  const options = key
    ? valuesOf(properties[key] ?? {}, Boolean(quote))
    : Object.entries(properties)
        .filter(([name]) => !valueIn(state, holder, name))
        .map(([name, { description }]) => ({ label: name, detail: description, apply: quote ? name : `${name}: ` }));
  return { from: pos - word.length, options, validFor: /^[\w-]*$/ };
}
