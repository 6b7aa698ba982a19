import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { EXAMPLES } from '../../../../examples/index.ts';
import { Heading } from '../page/page.tsx';
import { useAction } from '../page/use-action.tsx';
import { Editor } from './editor/editor.tsx';
import { textOf, useDroppedFile } from './open-file.ts';
import { Preview } from './preview.tsx';
import { read } from './reading.ts';
import { getWork, setWork } from './workbench.ts';

const LISTED = Object.entries(EXAMPLES);

export default function Playground({ example }: { example?: string }): ReactNode {
  const [, navigate] = useLocation();
  const [work, setOwnWork] = useState(getWork);
  // Looking at an example leaves one's own definition alone, until the example is edited or published.
  const text = LISTED.find(([id]) => id === example)?.[1].text ?? work;
  const settled = useDeferredValue(text);
  const { sound, remarks } = useMemo(() => read(settled), [settled]);
  const [lastSound, setLastSound] = useState(sound);
  if (sound && sound !== lastSound) setLastSound(sound);

  // Another example starts with a clean form. An edit keeps the answers.
  const [opened, setOpened] = useState({ example, count: 0 });
  if (example && example !== opened.example && settled === text) setOpened({ example, count: opened.count + 1 });

  function edit(next: string): void {
    setWork(next);
    setOwnWork(next);
    if (example) navigate('/');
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
          {!LISTED.some(([, one]) => one.text === work) && (
            <Link href="/" aria-current={text === work ? 'page' : undefined}>
              Yours
            </Link>
          )}
          {LISTED.map(([id, one]) => (
            <Link key={id} href={`/examples/${id}`} aria-current={one.text === text ? 'page' : undefined}>
              {one.name}
            </Link>
          ))}
        </nav>
        <Link href="/publish" className="button" data-primary onClick={() => setWork(text)}>
          Publish
        </Link>
      </div>
      <section className="pane" data-pane="definition" aria-label="Definition editor">
        <div className="pane-head">
          <h2>{sound?.spec.style === 'json-schema' ? 'JSON Schema' : 'Definition'}</h2>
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
        <Editor text={text} remarks={remarks} onChange={edit} />
      </section>
      <Preview key={opened.count} sound={lastSound} isStale={!sound} />
    </main>
  );
}
