import type { FormProps } from '@formwork/react';
import { DefinitionError, fieldTypes, parseDefinition } from '@formwork/spec';
import type { StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import { expect, waitFor, within } from 'storybook/test';
import { DefinitionPanel } from './definition-panel.tsx';
import { controlsFor, withControls, type Written } from './field-controls.ts';
import { Form } from './form.tsx';
import { PageHead, Panel } from './panel.tsx';
import { backToTop, submit } from './play.ts';

interface Sample extends Pick<FormProps, 'plugins' | 'source' | 'files'> {
  field: Written & { type: string; name: string };
  filled: unknown;
  /** Left out, the field is invalid for being unanswered. */
  invalid?: unknown;
}

function isSound(field: Written, plugins: Sample['plugins']): boolean {
  try {
    parseDefinition([field], { plugins });
    return true;
  } catch (error) {
    if (error instanceof DefinitionError) return false;
    throw error;
  }
}

function States({ field, filled, invalid, ...props }: Sample): ReactNode {
  const { name } = field;
  if (!isSound(field, props.plugins)) return <Form {...props} definition={[field]} />;
  const states: [string, object, unknown][] = [
    ['Empty', field, undefined],
    ['Filled', field, filled],
    ['Invalid', { ...field, required: true, readOnly: false }, invalid],
    ['Read-only', { ...field, readOnly: true }, filled],
    ['Repeated', { name, type: 'list', size: '1+', label: field.label, item: field }, [filled, filled]],
  ];
  return states.map(([title, definition, value]) => (
    <Panel key={title} title={title}>
      {title === 'Empty' ? (
        // A form reads a default only as it starts.
        <Form key={JSON.stringify(field.default)} {...props} definition={[definition]} />
      ) : (
        <Form {...props} definition={[definition]} defaultValues={{ [name]: value }} />
      )}
    </Panel>
  ));
}

/** One type in each of its states, with controls and its definition. The story is also a test of those states. */
export function typeStory({ field, ...sample }: Sample): StoryObj {
  // A group or an annotation has no name and no value, so its sample is a form around it.
  const members = field.fields as Written[] | undefined;
  const subject = members?.find(({ name }) => name === undefined) ?? field;
  const type = fieldTypes(sample.plugins).get(String(subject.type));
  if (!type) throw new Error(`There is no type called ${String(subject.type)}`);
  const controls = controlsFor(type, subject);

  return {
    ...controls,
    parameters: { fieldType: type.name },
    render(args) {
      const edited = withControls(subject, controls.argTypes, args);
      const whole = subject === field ? edited : { fields: members?.map((one) => (one === subject ? edited : one)) };
      return (
        <>
          <PageHead title={type.name}>{type.description}</PageHead>
          <div className="catalogue-with-code">
            <div className="catalogue-panels">
              <States {...sample} field={{ name: field.name, type: field.type, ...whole }} />
            </div>
            <DefinitionPanel definition={edited} />
          </div>
        </>
      );
    },
    async play({ args, canvasElement, globals }) {
      // With other properties, which can come from the address, the sample may well be valid.
      if (JSON.stringify(withControls(subject, controls.argTypes, args)) !== JSON.stringify(subject)) return;
      const panel = within(canvasElement).getByRole('region', { name: 'Invalid' });
      await submit(panel);
      const isDefaultSkin = globals.skin === 'default';
      const error = isDefaultSkin ? '[data-invalid] .formwork-error' : '[data-invalid]';
      await waitFor(() => expect(panel.querySelector(error)).toBeVisible(), { timeout: 10_000 });
      if (isDefaultSkin) await expect(canvasElement.querySelectorAll('.formwork-summary')).toHaveLength(1);
      backToTop();
    },
  };
}
