import type { FocusEvent } from 'react';

/**
 * On each keystroke React blanks an input's `name`, writes it back, and writes its `type` again. Each write makes
 * the browser list all the form's controls afresh, which in a long form costs more than the rest of the keystroke.
 * Only radios need that dance, so the input in use is made to skip writes that change nothing in the end.
 */
export function steadyInput({ target }: FocusEvent): void {
  if (!(target instanceof HTMLInputElement) || target.type === 'radio' || Object.hasOwn(target, 'name')) return;
  for (const property of ['name', 'type']) {
    const read = (): unknown => Reflect.get(HTMLInputElement.prototype, property, target);
    Object.defineProperty(target, property, {
      configurable: true,
      get: read,
      set(value: string) {
        if (value && value !== read()) target.setAttribute(property, value);
      },
    });
  }
}
