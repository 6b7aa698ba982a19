// React hears of a control only through its events, and only once it has hydrated. These tell it what it missed.
import { flushSync } from 'react-dom';
import { keyOf, valuesOf } from '../../hooks/choice-options.ts';
import type { FieldState } from '../../state/field-state.ts';

/** A text area or a select is read in the same way. */
export type Control = HTMLInputElement;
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

/** Whether it shows something other than the server's markup says. */
export function differsFromMarkup(control: Control): boolean {
  if (isTick(control)) return control.checked !== control.defaultChecked;
  // A browser tidies what it is given: a slider rounds it, and a select or a date box may have no way to show it.
  const twin = control.cloneNode(true) as Control;
  twin.value = control.defaultValue ?? control.querySelector<HTMLOptionElement>('[selected]')?.value ?? control.value;
  return twin.value !== control.value || control.validity.badInput;
}

/** Whether it plainly shows what its field holds. If not, only the widget can tell: it may have its own way to draw that. */
export function isUpToDate(control: Control, { rawValue }: FieldState): boolean {
  const values = valuesOf(rawValue);
  if (!isTick(control)) return control.value === (control.defaultValue ?? values.map(keyOf)[0] ?? '');
  const isPicked = values.some((value) => [String(value), keyOf(value)].includes(control.value));
  return control.checked === (control.hasAttribute('value') ? isPicked : (rawValue ?? false));
}

const fire = (control: Control, type: string): boolean =>
  control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));

/** Some widgets take their text only as they are left. */
export const leave = (control: Control): boolean => fire(control, 'focusout');

/** React drops an event whose value it has set itself, so the text is put in by the browser's own setter. */
function type(control: Control, text: string): void {
  const { selectionStart: start, selectionEnd: end } = control;
  // Half a date has no value, and would be wiped.
  if (!control.validity.badInput) {
    control.value = text ? '' : ' ';
    Reflect.set(Object.getPrototypeOf(control) as object, 'value', text, control);
  }
  if (typeof start === 'number') control.setSelectionRange(start, end);
  fire(control, 'input');
  if (control.localName === 'select') fire(control, 'change');
}

/** Enters an answer as a person would, so that any widget reads it in its own way. `wasTicked` is what React drew. */
export function enter(control: Control, shown: Shown, wasTicked = control.checked): void {
  flushSync(() => {
    if (typeof shown === 'string') return type(control, shown);
    if (control.type === 'radio' ? !shown : shown === wasTicked) return;
    control.checked = !shown;
    control.click();
  });
  if (!control.matches(':focus')) leave(control);
}
