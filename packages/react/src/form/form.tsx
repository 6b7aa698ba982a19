import { type ReactNode, type SubmitEvent, useImperativeHandle } from 'react';
import { DraftNotice, DraftWarning } from '../drafts/draft-notice.tsx';
import { FieldList } from '../fields/field.tsx';
import { WidgetBoundary } from '../fields/widget-boundary.tsx';
import { onDemand } from '../on-demand/on-demand.tsx';
import { ErrorSummary } from './error-summary.tsx';
import { FieldsProvider } from './fields-provider.tsx';
import type { FormProps } from './props.ts';
import { steadyInput } from './steady-input.ts';
import { SubmissionContext, SubmitButton } from './submit-button.tsx';
import { useControls } from './use-controls.ts';
import { type Ready, useReadDefinition } from './use-read-definition.tsx';
import { useStore } from './use-store.ts';
import { languageAttributes } from './use-translator.ts';

const Pages = onDemand('extras', (module) => module.Pages);

function ReadyForm(props: FormProps & Ready): ReactNode {
  const { spec, translator, source, asyncChecks, readOnly, children, id, className, style, autoComplete } = props;
  const { text } = translator;
  const store = useStore(spec, props.defaultValues, { translator, source, asyncChecks });
  const { element, submission, steps, keeper, handle, goTo } = useControls(store, props);
  useImperativeHandle(props.ref, () => handle, [handle]);

  function submit(event: SubmitEvent): void {
    // React passes events up through portals, so a form in a dialog would submit the one behind it.
    event.stopPropagation();
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    if (steps && !steps.isReview) void submission.attempt(() => steps.next());
    else if (!readOnly) void handle.submit();
  }

  const { lang, dir } = languageAttributes(props.locale, translator);
  const summary = <ErrorSummary submission={submission} onFollow={goTo} />;
  const everyField = (
    <>
      <FieldList states={store.root.children} />
      {!readOnly && (
        <div className="formwork-actions">
          <SubmitButton />
        </div>
      )}
    </>
  );
  return (
    <form
      ref={element}
      {...{ id, style, lang, autoComplete }}
      className={className ? `formwork ${className}` : 'formwork'}
      dir={props.dir ?? dir}
      aria-label={props['aria-label']}
      aria-labelledby={props['aria-labelledby']}
      data-document={readOnly ? '' : undefined}
      // Before hydration the browser submits by itself, and answers must not end up in the address.
      method="post"
      noValidate
      onFocus={steadyInput}
      onSubmit={submit}
      onReset={(event) => {
        event.preventDefault();
        handle.reset();
      }}
    >
      <FieldsProvider {...props} store={store}>
        <SubmissionContext value={submission}>
          {children === undefined && (spec.title ?? spec.description) && (
            <div className="formwork-header">
              {spec.title && <h2>{text(spec.title)}</h2>}
              {spec.description && <p>{text(spec.description)}</p>}
            </div>
          )}
          {keeper && <DraftNotice keeper={keeper} onDiscard={() => handle.reset()} />}
          {!steps && summary}
          {steps ? (
            <WidgetBoundary label={translator.message('steps')}>
              <Pages {...{ steps, summary }} />
            </WidgetBoundary>
          ) : (
            (children ?? everyField)
          )}
          {keeper && <DraftWarning keeper={keeper} />}
        </SubmissionContext>
      </FieldsProvider>
    </form>
  );
}

/** Draws a definition as a form, and gives back checked, typed JSON. */
export function Form<const Definition>(props: FormProps<Definition>): ReactNode {
  return useReadDefinition(props, (ready) => <ReadyForm {...(props as FormProps)} {...ready} />);
}
