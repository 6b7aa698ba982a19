import type { FieldNode, ValueField } from '@formwork/spec';
import { attempt, dottedName, getOwn } from '@formwork/spec/internal';
import type { FormContextValue } from '../../hooks/context.ts';
import type { FieldState } from '../../state/field-state.ts';
import type { Widget, Widgets } from '../../widget.ts';

const suits = (widget: Widgets[string] | undefined, field: FieldNode): boolean =>
  widget !== undefined &&
  (!('suits' in widget) || attempt(() => widget.suits?.(field as ValueField) !== false) === true);

/** The widget that a field names, if there is one and it suits. */
export function namedWidget(field: FieldNode, widgets: Widgets): Widgets[string] | undefined {
  const [named] = [field.widget, field.properties.fallbackWidget].flatMap((name) =>
    typeof name === 'string' ? (getOwn(widgets, name) ?? []) : [],
  );
  return named && suits(named, field) && (field.kind === 'value' || !('pick' in named)) ? named : undefined;
}

const SHAPES = { Point: 'point', LineString: 'line', Polygon: 'polygon', Geometry: 'geojson' };

/** A type that has no widget of its own gets that of the built-in type that its traits resemble. */
function likeOf({ fieldType }: ValueField): string {
  if (fieldType.defaultWidget) return fieldType.defaultWidget;
  if (fieldType.geometry && !('toGeometry' in fieldType)) return SHAPES[fieldType.geometry];
  if ('files' in fieldType) return 'filepicker';
  if ('choices' in fieldType || 'relation' in fieldType) return 'enum';
  return (fieldType.input ?? 'json') === 'json' ? 'json' : 'string';
}

/** The widget that a field asks for, else its type's. Objects, lists and groups need none: they draw their fields. */
export function pickWidget(state: FieldState, { widgets, fieldWidgets, source }: FormContextValue): Widget | undefined {
  const { field } = state;
  // A list and its rows have one name, which stands for the rows.
  const isNamed = field.kind === 'value' || field.kind === 'object';
  const chosen = fieldWidgets && isNamed ? getOwn(fieldWidgets, dottedName(state.path)) : undefined;
  if (chosen) return chosen;

  const named = namedWidget(field, widgets);
  const own = widgets[field.type];
  if (field.kind !== 'value') {
    // The default `list` widget suits only a list without an item.
    const found = named ?? (suits(own, field) ? own : undefined);
    return found && !('pick' in found) ? found : undefined;
  }
  const found = named ?? own ?? widgets[likeOf(field)];
  const picked = found && 'pick' in found ? widgets[found.pick(field, source !== undefined)] : found;
  return picked as Widget | undefined;
}
