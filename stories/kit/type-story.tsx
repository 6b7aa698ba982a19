import { Form, type FormProps } from '@formwork/react';
import type { StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import { expect, userEvent, waitFor, within } from 'storybook/test';
import { LANGUAGES } from './plugins.ts';

export function Panel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title}>
      <h2 className="catalogue-title">{title}</h2>
      {children}
    </section>
  );
}

interface Sample extends Pick<FormProps, 'plugins' | 'source'> {
  field: Record<string, unknown> & { type: string; name: string };
  filled: unknown;
  /** Left out, the field is invalid for being unanswered. */
  invalid?: unknown;
}

/** One type in each of its states, beside its definition. The story is also a test of those states. */
export function typeStory({ field, filled, invalid, ...props }: Sample): StoryObj {
  const { name } = field;
  const states: [string, object, unknown][] = [
    ['Empty', field, undefined],
    ['Filled', field, filled],
    ['Invalid', { ...field, required: true }, invalid],
    ['Read-only', { ...field, readOnly: true }, filled],
    ['Repeated', { name, type: 'list', size: '1+', label: field.label, item: field }, [filled, filled]],
  ];
  return {
    render: (_args, { globals }) => (
      <div className="catalogue-panels">
        <Panel title="Definition">
          <pre className="catalogue-code">
            {JSON.stringify(
              field,
              (_key, value: unknown) =>
                Array.isArray(value) && value.length > 20 ? [...(value as unknown[]).slice(0, 2), '…'] : value,
              2,
            )}
          </pre>
        </Panel>
        {states.map(([title, definition, value]) => (
          <Panel key={title} title={title}>
            <Form
              {...props}
              plugins={[...(props.plugins ?? []), ...LANGUAGES]}
              locale={globals.locale as string}
              definition={[definition]}
              defaultValues={{ [name]: value }}
            />
          </Panel>
        ))}
      </div>
    ),
    async play({ canvasElement }) {
      const panel = within(canvasElement).getByRole('region', { name: 'Invalid' });
      await userEvent.click(panel.querySelector('[type=submit]') as HTMLElement);
      await waitFor(() => expect(panel.querySelector('[data-invalid] .formwork-error')).toBeVisible(), {
        timeout: 10_000,
      });
      await expect(canvasElement.querySelectorAll('.formwork-summary')).toHaveLength(1);
      (document.activeElement as HTMLElement).blur();
      scrollTo(0, 0);
    },
  };
}
