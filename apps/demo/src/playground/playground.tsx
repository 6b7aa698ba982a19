import { type ReactNode, useDeferredValue, useEffect, useReducer, useRef, useState } from 'react';
import { Link } from 'wouter';
import { EXAMPLES } from '../../../../examples/index.ts';
import { playgroundPath } from '../addresses.ts';
import { Heading } from '../page/page.tsx';
import { useAction } from '../page/use-action.tsx';
import { Editor } from './editor/editor.tsx';
import { textOf, useDroppedFile } from './open-file.ts';
import { Preview } from './preview.tsx';
import { useReading } from './reading.ts';
import { useSkin } from './skins/use-skin.ts';
import { getWork, originalOf, setWork } from './workbench.ts';

const LISTED = Object.entries(EXAMPLES);

export default function Playground({ example }: { example?: string }): ReactNode {
  const [, redraw] = useReducer((edits: number) => edits + 1, 0);
  const skin = useSkin();
  const text = getWork(example);
  // Until it is edited, the first page is the survey.
  const hasOwn = getWork() !== originalOf(undefined);
  const current = example ?? (hasOwn ? undefined : 'survey');
  const settled = useDeferredValue(text);
  const { sound, remarks } = useReading(settled);
  const [lastSound, setLastSound] = useState(sound);
  if (sound && sound !== lastSound) setLastSound(sound);

  // Another example starts with a clean form. An edit keeps the answers.
  const [opened, setOpened] = useState({ example, count: 0 });
  if (example !== opened.example && settled === text) setOpened({ example, count: opened.count + 1 });

  function edit(next: string): void {
    setWork(example, next);
    redraw();
  }

  const picker = useRef<HTMLInputElement>(null);
  const { run, failure } = useAction();
  const open = (file: File | undefined): void => file && run(async () => edit(await textOf(file)));
  useDroppedFile(open);

  const tabs = useRef<HTMLElement>(null);
  useEffect(() => {
    tabs.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, []);

  return (
    <main className="playground">
      <Heading title="Playground" isUnseen />
      <div className="playground-bar">
        <nav ref={tabs} className="chips" aria-label="Examples">
          {hasOwn && (
            <Link href="/" aria-current={example ? undefined : 'page'}>
              Yours
            </Link>
          )}
          {LISTED.map(([id, one]) => (
            <Link key={id} href={playgroundPath(id)} aria-current={id === current ? 'page' : undefined}>
              {one.name}
            </Link>
          ))}
        </nav>
        <Link href={example ? `${playgroundPath(example)}/publish` : '/publish'} className="button" data-primary>
          Publish
        </Link>
      </div>
      <section className="pane" data-pane="definition" aria-label="Definition editor">
        <div className="pane-head">
          <h2>{sound?.spec.style === 'json-schema' ? 'JSON Schema' : 'Definition'}</h2>
          {example && text !== originalOf(example) && (
            <button type="button" className="link" onClick={() => edit(originalOf(example))}>
              Restore the example
            </button>
          )}
          <button type="button" className="link" onClick={() => picker.current?.click()}>
            Open a file
          </button>
          <input
            ref={picker}
            type="file"
            hidden
            onChange={({ target }) => {
              open(target.files?.[0]);
              target.value = '';
            }}
          />
        </div>
        {failure}
        {/* A history of its own, or Undo would bring in another tab's text. */}
        <Editor key={example} text={text} remarks={remarks} onChange={edit} />
      </section>
      <Preview key={opened.count} sound={lastSound} isStale={!sound} skin={skin} />
    </main>
  );
}
