// What react-jsonschema-form's options make of a field.
import type { Json } from '@formwork/spec';
import { cloneJson, getOwn, isArray } from '@formwork/spec/internal';
import { LABELS } from '../messages.ts';
import { standIn } from './plain.ts';
import { type Definition, isBlank, type Shape } from './shape.ts';
import { option, textOption, type Ui } from './ui.ts';

/** The names that choose a type, and so no widget. Any other is passed on, for a widget of the host's. */
const TYPE_NAMES = new Set('text updown checkbox email uri date password textarea'.split(' '));

/** What stands in for these, unless the host has a widget of that name. */
const FALLBACKS: Record<string, string> = {
  color: 'colorpicker',
  file: 'data-url',
  time: 'timepicker',
  'date-time': 'datetime',
  'alt-datetime': 'datetime',
  'alt-date': 'date',
};

/** More than these would be a search, which has no way to show a choice that cannot be picked. */
const MAX_PLAIN_CHOICES = 12;

const withoutGaps = (entries: Definition): Definition =>
  Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined));

function flag(ui: Ui, name: string): boolean | undefined {
  const value = option(ui, name);
  return typeof value === 'boolean' ? value : undefined;
}

export const rowOptionsFrom = (ui: Ui): Definition => ({
  addable: flag(ui, 'addable') ?? flag(ui, 'expandable'),
  removable: flag(ui, 'removable'),
  orderable: flag(ui, 'orderable'),
});

/** The properties that the options give to a field whose shape has this definition. */
export function propertiesFrom(ui: Ui, { type, choices }: Definition): Definition {
  const inputType = textOption(ui, 'inputType');
  const named = textOption(ui, 'widget') ?? (inputType === 'range' ? inputType : undefined);
  const disabled = option(ui, 'enumDisabled');
  const isLong = isArray(disabled) && isArray(choices) && choices.length > MAX_PLAIN_CHOICES;
  const widget = named === 'range' ? 'slider' : named && TYPE_NAMES.has(named) ? undefined : named;
  const isNumber = type === 'int' || type === 'number';
  const control = withoutGaps({
    autoFocus: flag(ui, 'autofocus') || undefined,
    rows: type === 'text' || type === 'json' ? Number(option(ui, 'rows')) || undefined : undefined,
    accept: textOption(ui, 'accept'),
    type: type === 'string' || (isNumber && inputType === 'tel') ? inputType : undefined,
  });
  const hidesLabel = flag(ui, 'label') === false;
  return withoutGaps({
    widget: widget ?? (isLong ? (type === 'enum' ? 'select' : 'checkboxes') : undefined),
    fallbackWidget: getOwn(FALLBACKS, widget ?? ''),
    control,
    // A section's label is a button, which must not be out of sight.
    ...(hidesLabel && (type === 'object' ? { label: LABELS.none } : { hidesLabel })),
    inline: flag(ui, 'inline'),
    disabledChoices: isArray(disabled) ? disabled.map(standIn) : undefined,
    ...(type === 'list' && rowOptionsFrom(ui)),
  });
}

export function withEmptyValue(shape: Shape, ui: Ui): Shape {
  const empty = option(ui, 'emptyValue');
  const type = shape.definition?.type;
  if (empty === undefined || !type || type === 'object' || type === 'list') return shape;
  return {
    ...shape,
    fromField: (answer, at) => (isBlank(answer) ? (cloneJson(empty) as Json) : shape.fromField(answer, at)),
  };
}
