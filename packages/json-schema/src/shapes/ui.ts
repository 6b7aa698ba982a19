import type { FormSpec } from '@formwork/spec';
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

/** `ui:title` may also be written inside `ui:options`. This spells every option the first way. */
export function flatten({ 'ui:options': options, ...ui }: Ui): Ui {
  const inner = Object.entries(isRecord(options) ? options : {}).map(([name, value]) => [`ui:${name}`, value] as const);
  return { ...Object.fromEntries(inner), ...ui };
}

/** Of a level that has been flattened. */
export const option = (ui: Ui, name: string): unknown => ui[`ui:${name}`];

/** `enumNames` is a list in the order of the choices, or a map by value. */
export function withNames<Choice extends { value: unknown; title?: unknown }>(choices: Choice[], ui: Ui): Choice[] {
  const names = option(ui, 'enumNames');
  return choices.map((choice, index) => {
    const name = isArray(names) ? names[index] : isRecord(names) ? getOwn(names, String(choice.value)) : undefined;
    return { ...choice, title: name ?? choice.title };
  });
}

export function submitButtonOf(ui: Ui): FormSpec['submitButton'] {
  const options = uiOf(flatten(ui), 'ui:submitButtonOptions');
  const { disabled, className } = uiOf(options, 'props');
  return {
    text: typeof options.submitText === 'string' ? options.submitText : undefined,
    isHidden: options.norender === true,
    props: { ...(disabled === true && { disabled }), ...(typeof className === 'string' && { className }) },
  };
}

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
