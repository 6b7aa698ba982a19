import { type ReactNode, useMemo } from 'react';
import { FormContext, useFormInternals } from '../../hooks/context.ts';
import type { Steps } from '../../state/steps.ts';
import { FieldList } from '../fields/field.tsx';

/** Every step's answers, each with a way back to it. */
export function ReviewPage({ steps, titleOf }: { steps: Steps; titleOf: (index: number) => string }): ReactNode {
  const form = useFormInternals();
  const { Review, Button } = form.components;
  const asDocument = useMemo(() => ({ ...form, readOnly: true }), [form]);
  const change = form.message('change');
  return steps.shown.slice(0, -1).map((index) => {
    const step = steps.all[index] ?? [];
    const title = titleOf(index);
    const action = (
      <Button
        type="button"
        variant="quiet"
        data-action="change"
        aria-label={`${change} ${title}`}
        disabled={form.disabled}
        onClick={() => steps.go(index)}
      >
        {change}
      </Button>
    );
    return (
      <Review key={index} level={form.store.spec.title ? 4 : 3} title={title} action={action}>
        <FormContext.Provider value={asDocument}>
          <FieldList states={step[0]?.field.kind === 'group' ? step[0].children : step} />
        </FormContext.Provider>
      </Review>
    );
  });
}
