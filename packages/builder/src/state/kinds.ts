import { type FieldType, fieldTypes } from '@formwork/spec';
import { labelFromName, type OutlineField } from '@formwork/spec/inspect';
import { isSet } from '../edits/index.ts';
import type { IconName } from '../icons/icon.tsx';
import { isStep } from './cards.ts';
import type { Tools } from './context.ts';

export const SHELVES = ['common', 'layout', 'survey', 'places', 'plugins', 'more', 'technical'] as const;

/** An entry of the palette: a type, perhaps with some properties set. */
export interface Kind {
  id: string;
  type: string;
  name: string;
  icon: IconName;
  shelf: (typeof SHELVES)[number];
  /** A plugin's own words about its type. */
  description?: string;
}

/** An id, an icon, and the type where that is not the id. */
const BUILT_IN: Partial<Record<Kind['shelf'], [id: string, icon: IconName, type?: string][]>> = {
  common: [
    ['string', 'short'],
    ['text', 'long'],
    ['enum', 'radio'],
    ['choices', 'checks'],
    ['dropdown', 'dropdown', 'enum'],
    ['boolean', 'check'],
    ['number', 'number'],
    ['money', 'money', 'number'],
    ['total', 'total', 'number'],
    ['date', 'date'],
    ['email', 'email'],
    ['point', 'pin'],
  ],
  layout: [
    ['step', 'step', 'group'],
    ['group', 'group'],
    ['list', 'rows'],
    ['annotation', 'note'],
  ],
  survey: [
    ['rating', 'star'],
    ['range', 'slider'],
    ['matrix', 'grid'],
    ['ranking', 'rank'],
  ],
  places: [
    ['line', 'route'],
    ['polygon', 'area'],
    ['geojson', 'area'],
  ],
  more: [
    ['phone', 'phone'],
    ['file', 'file'],
    ['signature', 'pen'],
    ['consent', 'check'],
    ['int', 'number'],
    ['time', 'time'],
    ['datetime', 'date'],
    ['url', 'link'],
    ['password', 'lock'],
    ['color', 'color'],
  ],
  technical: [
    ['object', 'group'],
    ['regex', 'code'],
    ['oneof', 'link'],
    ['anyof', 'link'],
    ['mapping', 'grid'],
    ['json', 'code'],
    ['decimal', 'number'],
    ['form', 'group'],
    ['uri', 'link'],
    ['filepath', 'code'],
    ['triple-pattern', 'code'],
    ['sparql-query', 'code'],
  ],
};

/** A message that a catalogue need not have. */
export function sayIfKnown({ say }: Pick<Tools, 'say'>, code: string): string | undefined {
  const text = say(code);
  return text === `builder_${code}` ? undefined : text;
}

function readKinds(tools: Tools): Kind[] {
  const types = fieldTypes(tools.plugins);
  const nameOf = (id: string): string => sayIfKnown(tools, `type_${id}`) ?? labelFromName(id);
  const listed = SHELVES.flatMap((shelf) =>
    (BUILT_IN[shelf] ?? []).map(([id, icon, type = id]): Kind => ({ id, type, name: nameOf(id), icon, shelf })),
  );
  const toKind = ({ name, description }: FieldType): Kind => ({
    id: `plugin:${name}`,
    type: name,
    name: nameOf(name),
    icon: 'plugin',
    shelf: fieldTypes().has(name) ? 'more' : 'plugins',
    description,
  });
  const others = [...types].filter(([name]) => !listed.some(({ type }) => type === name));
  return [...listed.filter(({ type }) => types.has(type)), ...others.map(([, type]) => toKind(type))];
}

const known = new WeakMap<Tools, Kind[]>();

export function kindsOf(tools: Tools): Kind[] {
  const kinds = known.get(tools) ?? readKinds(tools);
  known.set(tools, kinds);
  return kinds;
}

function presetOf({ editor }: Tools, field: OutlineField): string | undefined {
  const { compute, currency, widget } = field.properties;
  if (isStep(editor.state.outline, field)) return 'step';
  if (field.fieldType?.name === 'number') return isSet(compute) ? 'total' : isSet(currency) ? 'money' : undefined;
  return field.fieldType?.name === 'enum' && widget === 'select' ? 'dropdown' : undefined;
}

/** Whether it is its type with nothing set. */
export const isPlain = ({ id, type }: Kind): boolean => id === type || id.startsWith('plugin:');

export function kindOf(tools: Tools, field: OutlineField): Kind | undefined {
  const preset = presetOf(tools, field);
  const type = field.fieldType?.name.toLowerCase();
  return kindsOf(tools).find((kind) =>
    preset ? kind.id === preset : isPlain(kind) && kind.type.toLowerCase() === type,
  );
}

export const typeNameOf = (tools: Tools, field: OutlineField): string =>
  kindOf(tools, field)?.name ?? tools.say('unknown_type');
