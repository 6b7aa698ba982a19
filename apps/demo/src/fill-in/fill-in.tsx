import { type ReactNode, useEffect } from 'react';
import { Link } from 'wouter';
import { Heading } from '../page/page.tsx';
import { AnswerForm } from './answer-form.tsx';
import { draftKeyOf, removeOrphanedDrafts } from './draft.ts';
import { nameOfLanguage } from './languages.ts';
import { useDelivery } from './outbox/use-delivery.ts';
import { NotLoaded, Sent, Waiting } from './outcomes.tsx';
import { type Language, useLanguage } from './use-language.ts';
import { usePublishedForm } from './use-published-form.ts';

function LanguagePicker({ offered, chosen, choose, say }: Language): ReactNode {
  return (
    <label className="languages">
      <span className="muted">{say('page_language')}</span>
      <select className="input" value={chosen} onChange={(event) => choose(event.target.value)}>
        {offered.map((tag) => (
          <option key={tag} value={tag} lang={tag}>
            {nameOfLanguage(tag)}
          </option>
        ))}
      </select>
    </label>
  );
}

/** The page behind a shared link. */
export function FillIn({ model }: { model: string }): ReactNode {
  const { form, isClosed = false, error, refresh } = usePublishedForm(model);
  const language = useLanguage(form?.spec);
  const delivery = useDelivery(model, (isShown) => void refresh(isShown ? 'submit' : undefined));
  const { stage, waiting, returned, startAgain } = delivery;
  const { say, translator, isReady } = language;
  useEffect(() => removeOrphanedDrafts(model), [model]);

  const draftKey = draftKeyOf(model, returned?.key);
  const [beforeName, afterName] = say('page_made_with').split('Formwork');
  if (!isReady) return null;
  return (
    <main className="fill-in">
      <div className="card stack">
        {language.offered.length > 1 && <LanguagePicker {...language} />}
        {stage === 'waiting' && <Waiting queue={waiting} onAgain={startAgain} say={say} />}
        {stage === 'sent' && <Sent model={model} onAgain={startAgain} say={say} />}
        {stage === 'filling' && (
          <>
            <Heading
              key={`heading ${draftKey}`}
              title={translator.text(form?.spec.title) || say('page_form')}
              isUnseen
            />
            {waiting.length > 0 && (
              <output className="note" data-tone="warn">
                {say('page_waiting_note', { count: waiting.length })}
              </output>
            )}
            {form ? (
              <AnswerForm key={draftKey} {...{ model, form, isClosed, refresh, delivery, language }} />
            ) : error ? (
              <NotLoaded error={error} onAgain={() => void refresh()} say={say} />
            ) : (
              <output className="status" data-loading>
                {say('page_loading')}
              </output>
            )}
          </>
        )}
      </div>
      <p className="muted">
        {beforeName}
        <Link href="/">Formwork</Link>
        {afterName}
      </p>
    </main>
  );
}
