import { type ReactNode, useDeferredValue } from 'react';
import { Editor } from '../../playground/editor/editor.tsx';
import { useReading } from '../../workbench/reading.ts';

export default function TextPane({ text, onChange }: { text: string; onChange: (text: string) => void }): ReactNode {
  const { diagnostics } = useReading(useDeferredValue(text));
  return (
    <div className="pane">
      <Editor text={text} diagnostics={diagnostics} onChange={onChange} />
    </div>
  );
}
