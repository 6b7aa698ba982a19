// A field's properties as Storybook controls, from what its type declares.
import type { FieldType, Parameter } from '@formwork/spec';
import type { Args, ArgTypes } from '@storybook/react-vite';

export type Written = Record<string, unknown>;

/** A control cannot edit more entries than this at any speed. */
const MAX_ENTRIES = 20;

export const isLongList = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > MAX_ENTRIES;

const CONTROLS = { string: 'text', number: 'number', boolean: 'boolean', array: 'object', object: 'object' } as const;

const LABEL: Parameter = { name: 'label', label: 'What it is called', type: 'string' };
const HINT: Parameter = { name: 'hint', label: 'Help text', type: 'string' };
const PLACEHOLDER: Parameter = { name: 'placeholder', label: 'Shown in an empty box', type: 'string' };
const OF_ANSWERS: Parameter[] = [
  { name: 'required', label: 'It must be answered', type: 'boolean' },
  { name: 'readOnly', label: 'Shown, but not to be changed', type: 'boolean' },
  { name: 'default', label: 'What the form starts with', type: 'string' },
  { name: 'size', label: 'How many: 2 exactly, 2+ at least, 3- at most', type: 'string' },
];

const takesText = ({ parameters = [] }: FieldType): boolean => parameters.some(({ name }) => name === 'minLength');
const takesNumber = ({ parameters = [] }: FieldType): boolean =>
  parameters.some(({ name, type }) => name === 'min' && type === 'number');

function widgetsFor(type: FieldType): string[] {
  if (type.choices) return type.ownsSize ? ['checkboxes', 'search'] : ['radio', 'select', 'search'];
  if (takesNumber(type)) return ['slider'];
  return takesText(type) && !type.secret ? ['textarea'] : [];
}

function toArgType({ name, label, type, default: initial }: Parameter, category: string): [string, ArgTypes[string]] {
  const defaultValue = initial === undefined ? undefined : { summary: JSON.stringify(initial) };
  return [
    name,
    {
      description: label,
      control: CONTROLS[type],
      // Storybook reads a value from the address by its type.
      ...(type !== 'array' && type !== 'object' && { type }),
      table: { category, defaultValue },
    },
  ];
}

export function controlsFor(type: FieldType, field: Written): { argTypes: ArgTypes; args: Args } {
  const hasPlaceholder = takesText(type) || takesNumber(type) || type.relation !== undefined;
  const common =
    field.name === undefined ? [LABEL] : [LABEL, HINT, ...(hasPlaceholder ? [PLACEHOLDER] : []), ...OF_ANSWERS];
  const own = (type.parameters ?? []).filter(({ name }) => !isLongList(field[name]));
  const argTypes: ArgTypes = Object.fromEntries([
    ...own.map((parameter) => toArgType(parameter, type.name)),
    ...common.map((parameter) => toArgType(parameter, 'Every field')),
  ]);
  const options = widgetsFor(type);
  if (options.length > 0) {
    const table = { category: type.name };
    argTypes.widget = { description: 'Another widget for the same data', control: 'select', options, table };
  }
  return { argTypes, args: Object.fromEntries(Object.entries(field).filter(([name]) => name in argTypes)) };
}

/** The field as the controls now have it. An emptied control takes its property away. */
export function withControls(field: Written, argTypes: ArgTypes, args: Args): Written {
  const controlled = Object.keys(argTypes).map((name): [string, unknown] => [name, args[name]]);
  const properties = Object.entries({ ...field, ...Object.fromEntries(controlled) });
  return Object.fromEntries(properties.filter(([, value]) => value !== undefined && value !== ''));
}
