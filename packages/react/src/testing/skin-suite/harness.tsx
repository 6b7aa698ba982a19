import { type ComponentType, forwardRef, type ReactNode, StrictMode } from 'react';
import { expect, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import * as later from '../../form/browser/later.ts';
import { laterModule } from '../../form/browser/later-module.ts';
import { Form, type Plugin } from '../../index.ts';
import { defaultDriver, type Driver } from './driver.ts';
import { errors } from './find.ts';
import { NativeDialog } from './native-dialog.tsx';

export interface Skin {
  name: string;
  plugins: readonly Plugin[];
  /** The providers that a host would put round the form. For dark, it follows `prefers-color-scheme`. */
  wrapper?: ComponentType<{ dir: 'ltr' | 'rtl'; children: ReactNode }>;
  /** An open modal dialog of the skin's own library. A native `<dialog>` by default. */
  dialog?: ComponentType<{ label: string; onClose: () => void; children: ReactNode }>;
  driver?: Partial<Driver>;
}

// A test acts sooner than any person could.
laterModule.provide(later);

const NoWrapper = ({ children }) => children;

/** What the suite's files get: ways to draw a form in one skin, always in StrictMode. */
export function harnessFor({ plugins, wrapper: Wrapper = NoWrapper, dialog = NativeDialog, driver }: Skin) {
  // React 18 hands a `ref` to no plain function.
  const SkinnedForm = forwardRef((props, ref) => (
    <Form {...props} ref={ref} plugins={[...plugins, ...(props.plugins ?? [])]} />
  ));

  const app = (props) => (
    <StrictMode>
      <Wrapper dir={props.dir ?? 'ltr'}>
        <SkinnedForm {...props} />
      </Wrapper>
    </StrictMode>
  );

  /** `press` presses Submit. `submit` also waits for what was sent, and gives it. */
  async function mount(definition, props = {}) {
    const onSubmit = vi.fn(props.onSubmit);
    const view = (more) => app({ definition, ...props, onSubmit, ...more });
    const { container, locator, unmount, rerender } = await render(view({}));
    const submitButton = locator.getByRole('button', { name: /^(Submit|Sending…)$/ });
    return {
      onSubmit,
      container,
      locator,
      submitButton,
      unmount,
      rerender: (more = {}) => rerender(view(more)),
      press: () => submitButton.click(),
      async submit() {
        const sent = onSubmit.mock.calls.length;
        await submitButton.click();
        await expect.poll(() => (onSubmit.mock.calls.length > sent ? 'sent' : errors())).toBe('sent');
        return onSubmit.mock.lastCall[0];
      },
    };
  }

  return { mount, app, SkinnedForm, Dialog: dialog, driver: { ...defaultDriver, ...driver } };
}
