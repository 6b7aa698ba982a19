import { type ReactNode, useDeferredValue } from 'react';
import { Editor } from '../../playground/editor/editor.tsx';
import { useReading } from '../../playground/reading.ts';

export default function TextPane({ text, onChange }: { text: string; onChange: (text: string) => void }): ReactNode {
  const { remarks } = useReading(useDeferredValue(text));
  return (
    <div className="pane">
      <Editor text={text} remarks={remarks} onChange={onChange} />
    </div>
  );
}
