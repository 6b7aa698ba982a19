import { StrictMode, useState } from 'react';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { Builder } from '../index.ts';
import '../styles/index.css';

export { violations } from '../../../react/src/testing/axe.ts';

export const button = (name) => page.getByRole('button', { name, exact: true });
export const box = (name) => page.getByRole('textbox', { name, exact: true });
export const select = (name) => page.getByRole('combobox', { name, exact: true });
export const tab = (name) => page.getByRole('tab', { name });
export const press = (keys) => userEvent.keyboard(keys);
export const announced = () => document.querySelector('[data-announcer]').textContent.trim();
export const onCanvas = (text) => page.getByRole('region', { name: 'Your form' }).getByText(text, { exact: true });
export const cardOf = (label) => onCanvas(label).element().closest('.formwork-builder-card');

/** The names in a list of fields, with a container as `[label or name, …what is in it]`. */
export const shapeOf = (fields) =>
  fields.map(({ name, label, item, fields: inner = item?.fields }) =>
    inner ? [label ?? name, ...shapeOf(inner)] : name,
  );

/** A builder in StrictMode. `relay` is how the host takes a change. */
export async function mountBuilder(
  start,
  { relay = (next, set) => set(next), width = 1100, isInForm = false, ...props } = {},
) {
  const host = { value: start, changes: [], submits: 0, set: undefined };
  function Host() {
    const [value, setValue] = useState(start);
    host.set = setValue;
    function onChange(next) {
      host.changes.push((host.value = next));
      relay(next, setValue);
    }
    return (
      <>
        <input aria-label="The host’s own" style={{ height: 32 }} />
        <Builder value={value} onChange={onChange} style={{ height: 720 }} {...props} />
      </>
    );
  }
  await page.viewport(width, 800);
  const { container } = await render(
    <StrictMode>
      {isInForm ? (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            host.submits++;
          }}
        >
          <Host />
          <button>Save</button>
        </form>
      ) : (
        <Host />
      )}
    </StrictMode>,
  );
  return Object.assign(host, { container });
}
