// React hears of a control only through its events, and only once it has hydrated. These tell it what it missed.
import { flushSync } from 'react-dom';

/** A text area or a select is read in the same way. */
export type Control = HTMLInputElement & { _valueTracker?: { setValue(value: string): void } };
export type Shown = string | boolean;

export const FRAME = '[data-field-type]';
const CONTROL = ':is(input:not([type=file], [type=hidden]), textarea, select:not([multiple]))';

export const controlsIn = (element: Element | null | undefined): Control[] => [
  ...(element?.querySelectorAll<Control>(CONTROL) ?? []),
];

export const isControl = (target: unknown): target is Control =>
  Boolean((target as Partial<Element> | undefined)?.matches?.(`${FRAME} ${CONTROL}`));

const isTick = ({ type }: Control): boolean => type === 'checkbox' || type === 'radio';

export const shownBy = (control: Control): Shown => (isTick(control) ? control.checked : control.value);

let propsKey = '';

/** What React last drew it with, which it tells in no public way. Absent until it has hydrated. */
export function propsOf(control: Control): { value?: string | null; checked?: boolean } | undefined {
  if (!(propsKey in control)) propsKey = Object.keys(control).find((name) => name.startsWith('__reactProps')) ?? '';
  return Reflect.get(control, propsKey) as object | undefined;
}

/** Whether it shows something other than what React, or else the server, drew. */
export function differs(control: Control): boolean {
  const props = propsOf(control);
  if (isTick(control)) return control.checked !== ((props ? props.checked : control.defaultChecked) ?? control.checked);
  const drawn = props
    ? props.value
    : (control.defaultValue ?? control.querySelector<HTMLOptionElement>('[selected]')?.value);
  if (!props && control.validity.badInput) return true;
  if (drawn === undefined || drawn === null || `${drawn}` === control.value) return false;
  // A browser tidies what it is given: a slider rounds it, and a select or a date box may have no way to show it.
  const twin = control.cloneNode(true) as Control;
  twin.value = drawn;
  return twin.value !== control.value && (twin as unknown as HTMLSelectElement).selectedIndex !== -1;
}

const fire = (control: Control, type: string): boolean => control.dispatchEvent(new Event(type, { bubbles: true }));

/** Some widgets take their text only as they are left. */
export const leave = (control: Control): boolean => fire(control, 'focusout');

/** Enters an answer as a person would, so that any widget reads it in its own way. */
export function enter(control: Control, shown: Shown): void {
  flushSync(() => {
    if (typeof shown === 'boolean') {
      if (shown === propsOf(control)?.checked || (!shown && control.type === 'radio')) return;
      control.checked = !shown;
      return control.click();
    }
    if (control.value !== shown) control.value = shown;
    // React drops an event whose value it has seen before.
    // oxlint-disable-next-line no-underscore-dangle
    control._valueTracker?.setValue(`${shown} `);
    fire(control, control.localName === 'select' ? 'change' : 'input');
  });
  if (!control.matches(':focus')) leave(control);
}
