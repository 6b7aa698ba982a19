import type { Path } from '@formwork/spec';
import { isSet, setProperty } from '../edits/index.ts';
import { isOn, textOf } from '../state/cards.ts';
import { changed, withText } from '../state/commands.ts';
import type { Tools } from '../state/context.ts';
import type { Edit, EditOptions } from '../state/editor.ts';

/** A field of a settings form, and how it is read from the definition and written back. */
export interface Setting {
  /** The property that it edits, whose mistakes it shows. */
  name: string;
  field: Record<string, unknown>;
  value: unknown;
  /** Gives nothing for what is half typed. */
  edit(this: void, value: unknown): Edit | undefined;
  options?: EditOptions;
  /** It is the label of the selected card. */
  isCardLabel?: boolean;
}

/** A field, or the form. */
export interface Owner {
  path: Path;
  properties: Readonly<Record<string, unknown>>;
}

type Written = Setting['field'];

export function plainSetting({ plugins }: Tools, { path, properties }: Owner, name: string, field: Written): Setting {
  return {
    name,
    field,
    value: isSet(properties[name]) ? properties[name] : undefined,
    edit: (value) => (definition) => setProperty(definition, path, name, value, plugins),
  };
}

export function numberSetting(tools: Tools, owner: Owner, name: string, field: Written): Setting {
  const plain = plainSetting(tools, owner, name, { type: 'number', ...field });
  const number = Number(plain.value);
  return {
    ...plain,
    value: Number.isFinite(number) ? number : plain.value,
    edit: (value) => (typeof value === 'string' ? undefined : plain.edit(value)),
  };
}

/** What it is when left out is not written. */
export function flagSetting(tools: Tools, owner: Owner, name: string, label: string, usual = false): Setting {
  const plain = plainSetting(tools, owner, name, { type: 'boolean', widget: 'switch', label });
  return {
    ...plain,
    value: plain.value === undefined ? usual : isOn(plain.value),
    edit: (value) => plain.edit(isOn(value) === usual ? undefined : isOn(value)),
  };
}

/** It may be in several languages, of which the others stay. */
export function textSetting(tools: Tools, { path, properties }: Owner, name: string, field: Written): Setting {
  return {
    name,
    field: { type: 'string', autocomplete: 'off', ...field },
    value: textOf(properties[name], tools.translator) || undefined,
    edit: (value) => (definition) => changed(withText(tools, definition, [...path, name], asText(value)), path),
  };
}

export const asText = (value: unknown): string => (typeof value === 'string' ? value : '');

/** The choice that stands for a property that is left out. */
export const UNSET = '-';

/** A value that is none of `choices` joins them, so that it shows and can be chosen again. */
export function choiceSetting(
  tools: Tools,
  owner: Owner,
  name: string,
  choices: Record<string, string>,
  field: Written,
): Setting {
  const plain = plainSetting(tools, owner, name, field);
  const value = plain.value === undefined ? UNSET : asText(plain.value) || JSON.stringify(plain.value);
  const all = Object.entries(Object.hasOwn(choices, value) ? choices : { ...choices, [value]: value });
  return {
    name,
    value,
    field: {
      type: 'enum',
      widget: 'select',
      required: true,
      choices: all.map(([key, label]) => ({ value: key, label })),
      ...field,
    },
    edit: (next) => plain.edit(next === UNSET ? undefined : next),
  };
}
