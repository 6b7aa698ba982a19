import type { Versioned } from '@formwork/client';
import { isJsonSchema } from '@formwork/json-schema';
import { useQuery } from '@tanstack/react-query';
import { lazy, type ReactNode, useMemo, useState } from 'react';
import { type FormView, PLUGINS, toSpec } from '../../definitions.ts';
import { statusOf, WhenLoaded } from '../../page/status.tsx';
import { useAction } from '../../page/use-action.tsx';
import { type EditorTab, EditorTabs } from '../../playground/editor-tabs.tsx';
import { serverQuery } from '../../session/queries.ts';
import { readText, type ValidDefinition } from '../../workbench/reading.ts';
import { getClient, getSession, serverSourceFor } from '../../session/session.ts';
import { isSame } from './change.ts';
import { changesBetween } from './changes.ts';
import { CombineDialog } from './combine-dialog.tsx';
import { type Impact, impactOf } from './impact.ts';
import { SaveDialog } from './save-dialog.tsx';
import type { Edit } from './unsaved.ts';
import { editOf, isChanged, useEdit } from './use-edit.ts';

const TextPane = lazy(() => import('./text-pane.tsx'));

export interface EditFormProps extends FormView {
  /** Has the page read the definition again. This component stays mounted, and gets the new `spec`. */
  onSaved: () => void;
}

/** What is asked before `edit` is saved. */
type Question = { edit: Edit; mine: ValidDefinition } & ({ impact: Impact } | { theirs: Versioned<unknown> });

function Editing({ model, published, onSaved }: EditFormProps & { published: Versioned<unknown> }): ReactNode {
  const [edit, setEdit] = useEdit(model, published);
  const [tab, setTab] = useState<EditorTab>(isJsonSchema(edit.base.value) ? 'json' : 'builder');
  const [question, setQuestion] = useState<Question>();
  const [news, setNews] = useState<{ text: string; undo?: Edit } | undefined>(
    isChanged(edit) ? { text: 'Your unsaved changes were kept.' } : undefined,
  );
  // Once it is saved, a new field's name must stop following its label: the builder starts afresh.
  const [round, setRound] = useState(0);
  const source = useMemo(() => serverSourceFor(model), [model]);
  const { run, isBusy, failure } = useAction();

  function restart(next: Edit, text: string, undo?: Edit): void {
    setEdit(next);
    setRound(round + 1);
    setQuestion(undefined);
    setNews({ text, undo });
  }

  function type(text: string): void {
    setEdit({ ...edit, text });
    setNews(undefined);
  }

  function saved(version: Versioned<unknown>): void {
    restart(editOf(version), 'Saved. The form’s link now shows this version.');
    onSaved();
  }

  async function review(): Promise<void> {
    const { sound: mine, diagnostics } = await readText(edit.text);
    if (!mine) throw new Error(`The form has a mistake, and cannot be saved yet: ${diagnostics[0]?.message}`);
    const session = await getSession();
    const theirs = await session.client.getDefinition(model);
    // An earlier try arrived, though word of that did not get back.
    if (isSame(theirs.value, mine.definition)) return saved(theirs);
    if (!isSame(theirs.value, edit.base.value)) return setQuestion({ edit, mine, theirs });
    const impact = await impactOf(session, model, changesBetween(toSpec(theirs.value), mine.spec));
    setQuestion({ edit: { ...edit, base: theirs }, mine, impact });
  }

  async function save({ edit: { base }, mine }: Question): Promise<void> {
    const client = await getClient();
    try {
      await client.putDefinition(model, mine.definition, { ifMatch: base.etag });
    } catch (error) {
      if (statusOf(error) === 412) return review();
      throw error;
    }
    saved(await client.getDefinition(model));
  }

  async function discard(): Promise<void> {
    restart(editOf(await (await getClient()).getDefinition(model)), 'This is the published form again.', edit);
  }

  const hasChanges = useMemo(() => isChanged(edit), [edit]);
  const actions = (
    <>
      <p className="grow muted">{hasChanges ? 'Not saved yet' : 'People see your changes once you save them'}</p>
      {hasChanges && (
        <button type="button" className="button" onClick={() => run(discard)}>
          Discard changes
        </button>
      )}
      <button
        type="button"
        className="button"
        data-primary
        aria-disabled={!hasChanges}
        aria-busy={isBusy}
        onClick={() => hasChanges && run(review)}
      >
        Save…
      </button>
    </>
  );
  const undo = news?.undo;
  const notes = (
    <>
      {!question && failure}
      {news && (
        <output className="note" data-tone="good">
          {news.text}{' '}
          {undo && (
            <button type="button" className="link" onClick={() => restart(undo, 'Your changes are back.')}>
              Bring back my version
            </button>
          )}
        </output>
      )}
    </>
  );

  const close = (): void => setQuestion(undefined);
  // What is typed while the server is asked would be missing from what is then saved.
  const isOutdated = question !== undefined && question.edit.text !== edit.text;
  if (isOutdated) close();
  return (
    <div className="edit-form">
      <EditorTabs
        tab={tab}
        onTabChange={setTab}
        builderKey={round}
        text={edit.text}
        onChange={type}
        plugins={PLUGINS}
        source={source}
        actions={actions}
        notes={notes}
      >
        <TextPane text={edit.text} onChange={type} />
      </EditorTabs>
      {question && 'impact' in question && (
        <SaveDialog
          impact={question.impact}
          isSchema={question.mine.spec.style === 'json-schema'}
          isBusy={isBusy}
          failure={failure}
          onSave={() => run(() => save(question))}
          onClose={() => isBusy || close()}
        />
      )}
      {question && 'theirs' in question && (
        <CombineDialog
          versions={{ base: edit.base.value, mine: question.mine.definition, theirs: question.theirs.value }}
          onCombine={(merged) =>
            restart(editOf(question.theirs, merged), 'The changes are combined. Look them over, then save.', edit)
          }
          onClose={close}
        />
      )}
    </div>
  );
}

/** Changes a published form's definition, and never its records. */
export default function EditForm(props: EditFormProps): ReactNode {
  const loaded = useQuery(
    serverQuery(['definition', props.model], (client, signal) => client.getDefinition(props.model, { signal })),
  );
  return <WhenLoaded query={loaded}>{(published) => <Editing {...props} published={published} />}</WhenLoaded>;
}
