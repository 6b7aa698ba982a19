import type { Plugin } from '@formwork/react';
import { type ReactNode, useDeferredValue, useState } from 'react';
import { Editor } from './editor/editor.tsx';
import { Preview } from './preview.tsx';
import { useReading } from '../workbench/reading.ts';

interface Props {
  text: string;
  onChange: (text: string) => void;
  plugins: Plugin[];
}

/** The text, the live form and its result. An edit keeps the answers. */
export default function TextPanes({ text, onChange, plugins }: Props): ReactNode {
  const { sound, diagnostics } = useReading(useDeferredValue(text));
  const [lastSound, setLastSound] = useState(sound);
  if (sound && sound !== lastSound) setLastSound(sound);
  return (
    <div className="text-panes">
      <section className="pane" data-pane="definition" aria-label="Definition editor">
        <div className="pane-head">
          <h2>{sound?.spec.style === 'json-schema' ? 'JSON Schema' : 'Definition'}</h2>
        </div>
        <Editor text={text} diagnostics={diagnostics} onChange={onChange} />
      </section>
      <Preview sound={lastSound} isStale={!sound} plugins={plugins} />
    </div>
  );
}
