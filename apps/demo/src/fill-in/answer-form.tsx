import { Form, type FormHandle } from '@formwork/react';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { useSearch } from 'wouter/use-browser-location';
import { toSpec } from '../definitions.ts';
import { getSession, serverSourceFor } from '../session/session.ts';
import { Draft } from './draft.ts';
import { ChangedNotice, refusalText, ReturnedNotice } from './notices.tsx';
import type { Delivery } from './outbox/use-delivery.ts';
import { Closed } from './outcomes.tsx';
import { mayBeSensitive } from './outbox/sensitive.ts';
import { isSameJson, valueAt } from './paths.ts';
import { prefillFrom } from './prefill.ts';
import { refitRecord } from './refit.ts';
import type { Language } from './use-language.ts';
import type { PublishedForm, Refresh } from './use-published-form.ts';

interface Props {
  model: string;
  form: PublishedForm;
  isClosed: boolean;
  refresh: Refresh;
  delivery: Delivery;
  language: Language;
}

/** The form for one answer, be it new or returned, and what its author needs to be told. */
export function AnswerForm({ model, form, isClosed, refresh, delivery, language }: Props): ReactNode {
  const { spec, definition } = form;
  const { returned } = delivery;
  const { say, translator } = language;
  const handle = useRef<FormHandle>(null);
  const notice = useRef<HTMLDivElement>(null);
  const [draft] = useState(() => new Draft(model, returned?.key));
  const source = useMemo(() => serverSourceFor(model), [model]);

  const search = useSearch();
  const prefill = useMemo(() => prefillFrom(search, spec), [search, spec]);
  const refitted = useMemo(
    () =>
      returned &&
      refitRecord(returned.record, returned.definition ? toSpec(returned.definition) : undefined, spec, translator),
    [returned, spec, translator],
  );
  const strandedInDraft = useSyncExternalStore(draft.subscribe, draft.getStranded);
  const stranded = [...(refitted?.stranded ?? []), ...(strandedInDraft ?? [])];
  const isOlder = returned?.definition !== undefined && !isSameJson(returned.definition, definition);

  // Once someone may have typed, the form stays, even if it is closed.
  const [isShown, setShown] = useState(!isClosed || returned !== undefined);
  if (!isClosed && !isShown) setShown(true);

  /** How the latest change to the form came: under someone's hands, it may have gone unnoticed. */
  const change = useRef<{ adopted?: PublishedForm; isSubmitting?: boolean; isUnseen?: boolean }>({});
  const adopt = useEffectEvent((next: PublishedForm) => {
    const { adopted, isSubmitting } = change.current;
    if (adopted === next) return;
    const changed = draft.adopt(next.definition, next.spec, translator);
    change.current = { adopted: next, isUnseen: adopted !== undefined && !isSubmitting && draft.hasAnswers };
    if (!adopted || !handle.current) return;
    // An open form holds on to a choice that has gone, which nobody could then see or take out.
    const { getValues, setValue } = handle.current;
    const values = getValues();
    for (const { path, value } of changed) {
      try {
        if (valueAt(values, path) !== undefined) setValue(path, value);
      } catch {
        // The field has gone too.
      }
    }
    if (isSubmitting) requestAnimationFrame(() => notice.current?.focus());
  });
  // After the form has saved its draft under the old definition, and before it restores that under the new.
  useEffect(() => adopt(form), [form]);

  async function submit(record: object): Promise<unknown> {
    const mustLook = change.current.isUnseen && stranded.length > 0;
    change.current.isUnseen = false;
    if (mustLook) return { issues: [{ message: say('page_changed_look') }] };

    const { token } = await getSession();
    const content = { record, token, definition, isStored: !mayBeSensitive(spec, record) };
    const { answer, issues } = await delivery.send(content, () => draft.setAside());
    if (!answer?.refusal) return undefined;
    draft.takeBack();
    change.current.isSubmitting = true;
    if (isSameJson((await refresh('submit')) ?? definition, definition)) change.current.isSubmitting = false;
    return { issues: issues?.length ? issues : [{ message: refusalText(answer.refusal, say) }] };
  }

  function deleteReturned(): void {
    handle.current?.reset();
    delivery.startAgain();
  }

  if (!isShown) return <Closed title={translator.text(spec.title)} hasDraft={draft.hasAnswers} say={say} />;
  return (
    <>
      {returned?.refusal && (
        <ReturnedNotice refusal={returned.refusal} {...{ isClosed, say }} onDelete={deleteReturned} />
      )}
      {!returned && isClosed && (
        <p role="alert" className="note" data-tone="bad">
          {say('page_closed')} {say('page_closed_kept')}
        </p>
      )}
      {(strandedInDraft || isOlder || stranded.length > 0) && <ChangedNotice ref={notice} {...{ stranded, say }} />}
      <Form
        ref={handle}
        definition={spec}
        plugins={language.plugins}
        locale={translator.locale}
        source={source}
        files={draft.files}
        draftKey={draft.key}
        draftStorage={draft}
        defaultValues={refitted?.record}
        prefill={returned ? undefined : prefill}
        onSubmit={submit}
      />
    </>
  );
}
