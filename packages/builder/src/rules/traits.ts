import { type Choice, parseDefinition, type ValueField } from '@formwork/spec';
import type { OutlineField, Plugins } from '../edits/outline.ts';
import type { DataNode } from '../edits/scope.ts';

export type ValueKind =
  | 'text'
  | 'number'
  | 'date'
  | 'datetime'
  | 'time'
  | 'boolean'
  | 'choice'
  | 'choices'
  | 'list'
  | 'other';

/** What a rule can ask of a field. */
export interface Traits {
  kind: ValueKind;
  choices: readonly Choice[];
  /** A matrix's rows, each of which has one of the choices. */
  rows?: readonly Choice[];
}

const MOMENTS = [
  ['date', 'date', '2000-01-01'],
  ['datetime', 'date-time', '2000-01-01T00:00:00'],
  ['time', 'time', '00:00:00'],
] as const;

/** The field on its own, so that a mistake elsewhere, or in its rules, does not hide its options. */
function readAlone({ properties, fieldType }: OutlineField, plugins: Plugins): ValueField | undefined {
  const { visibleWhen, requiredWhen, compute, checks, markdown, size, default: fallback, ...rest } = properties;
  for (const written of [rest, { type: fieldType?.name }]) {
    try {
      const [field] = parseDefinition([{ ...written, name: 'alone' }], { plugins }).root.scope.fields;
      return field?.kind === 'value' ? field : undefined;
    } catch {
      // Its type alone may still tell.
    }
  }
  return undefined;
}

function readTraits({ fieldType, options }: ValueField): Traits {
  const { type, pattern, format } = fieldType.jsonSchema?.(options) ?? {};
  const choices = fieldType.choices?.(options) ?? [];
  const as = (kind: ValueKind): Traits => ({ kind, choices });
  if (fieldType.geometry || fieldType.toGeometry || fieldType.files) return as('other');
  if (type === 'boolean') return as('boolean');
  if (fieldType.scale === 'number' || type === 'number' || type === 'integer') return as('number');
  if (fieldType.rows) return { ...as('other'), rows: fieldType.rows(options) };
  if (type === 'array') return as(choices.length > 0 ? 'choices' : 'list');
  if (choices.length > 0) return as('choice');
  if (fieldType.scale === 'date' || fieldType.display === 'time') {
    const fits = (sample: string): boolean => typeof pattern === 'string' && new RegExp(pattern).test(sample);
    return as(MOMENTS.find(([, named, sample]) => format === named || fits(sample))?.[0] ?? 'date');
  }
  return as(type === 'string' || (fieldType.input ?? 'json') !== 'json' ? 'text' : 'other');
}

const OTHER: Traits = { kind: 'other', choices: [] };
const known = new WeakMap<object, [OutlineField['fieldType'], Traits]>();

/** Goes by what the type declares and never by its name, so that a plugin's type works too. */
export function traitsOf(node: DataNode, plugins: Plugins): Traits {
  const { field, item } = node;
  if (item) {
    const { kind, choices } = traitsOf(item, plugins);
    return { kind: kind === 'choice' ? 'choices' : 'list', choices };
  }
  if (field?.kind !== 'value') return OTHER;
  const [type, kept] = known.get(field.properties) ?? [];
  if (kept && type === field.fieldType) return kept;
  let traits = OTHER;
  try {
    const alone = readAlone(field, plugins);
    if (alone) traits = readTraits(alone);
  } catch {
    // A plugin's trait that throws leaves the field with the tests that suit anything.
  }
  known.set(field.properties, [field.fieldType, traits]);
  return traits;
}
