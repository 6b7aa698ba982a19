import { dottedName, getOwn } from '@formwork/spec/internal';
import type { FormContextValue } from '../form/context.ts';
import type { FieldState } from '../state/field-state.ts';
import type { Widget } from '../widget.ts';

/** The widget that a field asks for, else its type's. Objects, lists and groups need none: they draw their fields. */
export function pickWidget(state: FieldState, { widgets, fieldWidgets, source }: FormContextValue): Widget | undefined {
  const { field } = state;
  // A list and its rows have one name, which stands for the rows.
  const isNamed = field.kind === 'value' || field.kind === 'object';
  const chosen = fieldWidgets && isNamed ? getOwn(fieldWidgets, dottedName(state.path)) : undefined;
  if (chosen) return chosen;
  const named = field.widget === undefined ? undefined : widgets[field.widget];
  if (field.kind !== 'value') {
    // The built-in `list` widget is for lists without an item, and so cannot stand for a list of fields.
    const found = named ?? (field.kind === 'list' ? undefined : widgets[field.type]);
    return found && !('pick' in found) ? found : undefined;
  }
  const fallback = (field.fieldType.input ?? 'json') === 'json' ? 'json' : 'string';
  const isSuited = named && (!('suits' in named) || named.suits?.(field) !== false);
  const found = (isSuited ? named : undefined) ?? widgets[field.type] ?? widgets[fallback];
  const picked = found && 'pick' in found ? widgets[found.pick(field, source !== undefined)] : found;
  return picked as Widget | undefined;
}
