import { lazy, type ReactNode, useMemo, useReducer, useRef, useState } from 'react';
import { Link, Redirect } from 'wouter';
import { playgroundPath } from '../addresses.ts';
import { Heading } from '../page/page.tsx';
import { useAction } from '../page/use-action.tsx';
import { readStored, store } from '../session/stored.ts';
import { type EditorTab, EditorTabs } from './editor-tabs.tsx';
import { textOf, useDroppedFile } from './open-file.ts';
import { SkinSwitch } from './skins/skin-switch.tsx';
import { useSkin } from './skins/use-skin.ts';
import { source } from './source.ts';
import { TemplatesMenu } from './templates-menu.tsx';
import { useLeaveWarning } from './use-leave-warning.ts';
import {
  getWork,
  hasUnstoredWork,
  isEdited,
  isNewForm,
  nextNewForm,
  originalOf,
  ownForms,
  setWork,
} from '../workbench/workbench.ts';

const TextPanes = lazy(() => import('./text-panes.tsx'));

/** A whole text that took the place of another. */
interface Replacement {
  example: string | undefined;
  before: string;
  news: string;
}

function Workbench({ example }: { example?: string }): ReactNode {
  const [, redraw] = useReducer((edits: number) => edits + 1, 0);
  const [tab, setTab] = useState<EditorTab>(() => (readStored('editor') === 'json' ? 'json' : 'builder'));
  const [replaced, setReplaced] = useState<Replacement>();
  const skin = useSkin();
  const text = getWork(example);
  useLeaveWarning(hasUnstoredWork);

  function edit(next: string): void {
    setWork(example, next);
    setReplaced(undefined);
    redraw();
  }

  function replace(next: string, news: string): void {
    const before = getWork(example);
    edit(next);
    setReplaced({ example, before, news });
  }

  function showTab(next: EditorTab): void {
    store('editor', next);
    setTab(next);
  }

  const picker = useRef<HTMLInputElement>(null);
  const { run, failure } = useAction();
  const open = (file: File | undefined): void =>
    file && run(async () => replace(await textOf(file), `Opened ${file.name}.`));
  useDroppedFile(open);

  const actions = (
    <>
      <Link href={playgroundPath(nextNewForm())} className="button">
        New form
      </Link>
      {/* Until it is edited, the first page is the survey. */}
      <TemplatesMenu current={example ?? (isEdited(undefined) ? undefined : 'survey')} />
      <div className="row grow">
        <button type="button" className="link" onClick={() => picker.current?.click()}>
          Open a file
        </button>
        {example && isEdited(example) && (
          <button type="button" className="link" onClick={() => replace(originalOf(example), 'Your changes are gone.')}>
            {isNewForm(example) ? 'Clear this form' : 'Restore the template'}
          </button>
        )}
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          open(target.files?.[0]);
          target.value = '';
        }}
      />
      <div className="row">
        <span className="muted" aria-hidden>
          Skin
        </span>
        <SkinSwitch value={skin.name} onChange={skin.choose} />
      </div>
      <Link href={example ? `${playgroundPath(example)}/publish` : '/publish'} className="button" data-primary>
        Publish
      </Link>
    </>
  );

  const notes = (
    <>
      {failure}
      {skin.hasFailed && (
        <p role="alert" className="note" data-tone="bad">
          That skin could not be loaded. Check your connection, and reload the page.
        </p>
      )}
      {replaced && replaced.example === example && (
        <output className="note" data-tone="good">
          {replaced.news}{' '}
          <button type="button" className="link" onClick={() => edit(replaced.before)}>
            Bring back what was here
          </button>
        </output>
      )}
    </>
  );

  return (
    <main className="playground">
      <Heading title="Playground" isUnseen />
      {/* Each form has its own history and answers, or Undo would bring in another's text. */}
      <EditorTabs
        tab={tab}
        onTabChange={showTab}
        builderKey={example}
        text={text}
        onChange={edit}
        plugins={skin.plugins}
        source={source}
        isTemplate={!isEdited(example)}
        actions={actions}
        notes={notes}
      >
        <TextPanes key={example} text={text} onChange={edit} plugins={skin.plugins} />
      </EditorTabs>
    </main>
  );
}

export default function Playground({ example }: { example?: string }): ReactNode {
  // Someone who comes back finds their newest form, and not the survey. It is decided on arrival only.
  const newest = useMemo(() => (example || isEdited(undefined) ? undefined : ownForms().at(-1)), [example]);
  return newest ? <Redirect to={playgroundPath(newest)} replace /> : <Workbench example={example} />;
}
