import { getOwn, isArray, isRecord } from '@formwork/spec/internal';

/** One level of a react-jsonschema-form `uiSchema`. */
export type Ui = Readonly<Record<string, unknown>>;

export function uiOf(ui: Ui, ...keys: (string | number)[]): Ui {
  const inner = keys.reduce(
    (outer: unknown, key) => (isRecord(outer) || isArray(outer) ? getOwn(outer as Ui, String(key)) : undefined),
    ui,
  );
  return isRecord(inner) ? inner : {};
}

/** `ui:title` may also be written inside `ui:options`. */
export const option = (ui: Ui, name: string): unknown => ui[`ui:${name}`] ?? uiOf(ui, 'ui:options')[name];

export function textOption(ui: Ui, name: string): string | undefined {
  const text = option(ui, name);
  return typeof text === 'string' && text ? text : undefined;
}

/** Names that the order does not list go where its `*` is, or else last. */
export function inOrder<Entry extends { key: string }>(entries: readonly Entry[], ui: Ui): Entry[] {
  const order = option(ui, 'order');
  if (!isArray(order)) return [...entries];
  const rest = order.includes('*') ? order.indexOf('*') : order.length;
  const rank = ({ key }: Entry): number => (order.includes(key) ? order.indexOf(key) : rest);
  return entries.toSorted((a, b) => rank(a) - rank(b));
}
