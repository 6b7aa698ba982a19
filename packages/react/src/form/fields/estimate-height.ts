import type { FieldState } from '../../state/field-state.ts';

// In rem, as the default theme draws them.
const GAP = 1.25;
const LABEL = 1.75;
const HINT = 1.5;
const CONTROL = 2.75;
const AREA = 6.5;
const AREA_WIDGETS = new Set<unknown>(['text', 'textarea', 'json', 'sparql-query']);

/** Roughly how tall a field is, with the gap after it, before the browser has laid it out. */
export function estimateHeight(state: FieldState | undefined): number {
  if (!state || state.isHidden || state.field.widget === 'hidden') return 0;
  const { field, children } = state;
  const inside = state.isCollapsed ? 0 : children.reduce((sum, child) => sum + estimateHeight(child), 0);
  const hasControl = field.kind === 'value' || field.kind === 'list';
  const isCheckbox = field.kind === 'value' && field.fieldType.untouched === false;
  const control = AREA_WIDGETS.has(field.widget ?? field.type) ? AREA : CONTROL;
  return GAP + (isCheckbox ? 0 : LABEL) + (field.hint ? HINT : 0) + (hasControl ? control : 0) + inside;
}
