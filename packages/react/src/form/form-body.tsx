import { memo, type NamedExoticComponent, type ReactNode, type SyntheticEvent, useSyncExternalStore } from 'react';
import { useFormInternals } from '../hooks/context.ts';
import type { FormStore } from '../state/store.ts';
import type { SubmitDetails } from '../state/submission.ts';
import { DraftNotice, DraftWarning } from './notices/draft-notice.tsx';
import { EarlySubmit } from './browser/early-submit.tsx';
import { ErrorSummary } from './notices/error-summary.tsx';
import { extrasModule } from './extras/on-demand.ts';
import { FieldList } from './fields/field.tsx';
import { WidgetBoundary } from './fields/widget-boundary.tsx';
import { FormRoot } from './form-root.tsx';
import type { FormProps } from './props.ts';
import { SubmissionContext, SubmitButton } from './submit-button.tsx';
import type { Controls } from './setup/use-controls.ts';
import type { Ready, ViewProps } from './setup/use-read-definition.tsx';
import { toolsFor } from './fields/label.ts';
import { textOf } from './rich-text/text-of.tsx';

const Pages = extrasModule.component((module) => module.Pages);

function Title(): ReactNode {
  const form = useFormInternals();
  const { store, components } = form;
  const { title, description } = store.spec;
  const heading = (): string => toolsFor(store.root, form).text(title);
  const text = useSyncExternalStore(store.values.listen, heading, heading);
  return (
    (title ?? description) && (
      <components.Header level={2} title={text} description={textOf(store.root, description, form)} />
    )
  );
}

/** Every field or the host's own layout, and then the buttons. */
function OnePage({ actions, children }: Pick<FormProps, 'actions' | 'children'>): ReactNode {
  const { store, readOnly, components } = useFormInternals();
  const hasSubmit = children === undefined && !readOnly && !store.spec.submitButton?.isHidden;
  return (
    <>
      {children ?? <FieldList states={store.root.children} />}
      {(hasSubmit || Boolean(actions)) && (
        <components.Actions>
          {hasSubmit && <SubmitButton />}
          {actions}
        </components.Actions>
      )}
    </>
  );
}

/** React passes events up through portals, so a form in a dialog would submit or reset the one behind it. */
function isOwnEvent(event: SyntheticEvent): boolean {
  event.stopPropagation();
  if (event.target !== event.currentTarget) return false;
  event.preventDefault();
  return true;
}

interface Props extends ViewProps<FormProps>, Ready {
  store: FormStore;
  controls: Controls;
  disabled: boolean;
}

/** The `<form>` and all in it. React's every update of that element makes the browser list its controls again. */
export const FormBody: NamedExoticComponent<Props> = memo(function FormBody(props) {
  const { given, translator, disabled } = props;
  const { readOnly, children, actions, id, className, style, dir, autoComplete } = given;
  const { anchor, submission, steps, keeper, handle, submit, goTo } = props.controls;
  const rootProps = {
    id,
    style,
    dir,
    autoComplete,
    className: className ? `formwork ${className}` : 'formwork',
    'aria-label': given['aria-label'],
    'aria-labelledby': given['aria-labelledby'],
    // Before hydration the browser would submit by itself, and leave the page with its answers.
    method: 'dialog',
    noValidate: true,
    onSubmit(event: SyntheticEvent): void {
      if (!isOwnEvent(event) || readOnly || disabled) return;
      const submitter = ((event.nativeEvent as SubmitEvent).submitter ?? null) as SubmitDetails['submitter'];
      void (steps && !steps.isLast ? submission.attempt(() => steps.next()) : submit({ submitter }));
    },
    onReset(event: SyntheticEvent): void {
      if (isOwnEvent(event)) handle.reset();
    },
  };
  const summary = <ErrorSummary submission={submission} onFollow={goTo} />;
  return (
    <SubmissionContext.Provider value={submission}>
      <FormRoot {...props} as="form" {...{ rootProps, anchor }}>
        {children === undefined && <Title />}
        {keeper && <DraftNotice keeper={keeper} onDiscard={() => handle.reset()} />}
        {!steps && summary}
        {steps ? (
          <WidgetBoundary label={translator.message('steps')}>
            <Pages {...{ steps, summary, actions }} />
          </WidgetBoundary>
        ) : (
          <OnePage actions={actions}>{children}</OnePage>
        )}
        {keeper && <DraftWarning keeper={keeper} />}
        <EarlySubmit />
      </FormRoot>
    </SubmissionContext.Provider>
  );
});
