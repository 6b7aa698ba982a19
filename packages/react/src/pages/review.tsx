import { type ReactNode, useMemo } from 'react';
import { FieldList } from '../fields/field.tsx';
import { FormContext, useFormInternals } from '../form/context.ts';
import type { Steps } from './steps.ts';

/** Every step's answers, each with a way back to it. */
export function Review({ steps, titleOf }: { steps: Steps; titleOf: (index: number) => string }): ReactNode {
  const form = useFormInternals();
  const asDocument = useMemo(() => ({ ...form, readOnly: true }), [form]);
  const Heading = form.store.spec.title ? 'h4' : 'h3';
  return steps.shown.slice(0, -1).map((index) => {
    const step = steps.all[index] ?? [];
    return (
      <div key={index} className="formwork-review" data-document="">
        <div>
          <Heading>{titleOf(index)}</Heading>
          <button type="button" className="formwork-button" data-quiet onClick={() => steps.go(index)}>
            {form.message('change')}
            <span className="formwork-unseen"> {titleOf(index)}</span>
          </button>
        </div>
        <FormContext value={asDocument}>
          <FieldList states={step[0]?.field.kind === 'group' ? step[0].children : step} />
        </FormContext>
      </div>
    );
  });
}
