import { StrictMode } from 'react';
import { expect, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { Form } from '../index.ts';
import '../skin/styles/index.css';

export { violations } from './axe.ts';
export { paste } from './paste.ts';

export const box = (name) => page.getByRole('textbox', { name, exact: true });
export const button = (name) => page.getByRole('button', { name, exact: true });
export const labelled = (name) => page.getByLabelText(name, { exact: true });
export const errors = () => Array.from(document.querySelectorAll('.formwork-error'), (error) => error.textContent);
export const announced = () => document.querySelector('.formwork > [aria-live]').textContent.trim();

/** Draws a form in StrictMode. `submit` presses its button and gives what was sent. */
export async function mount(definition, props = {}) {
  const onSubmit = vi.fn(props.onSubmit);
  const view = (more) => (
    <StrictMode>
      <Form definition={definition} {...props} onSubmit={onSubmit} {...more} />
    </StrictMode>
  );
  const screen = await render(view());
  const press = () => page.elementLocator(screen.container.querySelector('[type=submit]')).click();
  return {
    onSubmit,
    press,
    container: screen.container,
    unmount: screen.unmount,
    rerender: (more) => screen.rerender(view(more)),
    async submit() {
      const sent = onSubmit.mock.calls.length;
      await press();
      await expect.poll(() => (onSubmit.mock.calls.length > sent ? 'sent' : errors())).toBe('sent');
      return onSubmit.mock.lastCall[0];
    },
  };
}
