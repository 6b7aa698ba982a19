import { Builder } from '@formwork/builder';
import '@formwork/builder/styles.css';
import { isJsonSchema } from '@formwork/json-schema';
import type { Plugin } from '@formwork/react';
import type { Source } from '@formwork/spec';
import { type ReactNode, useMemo, useState } from 'react';
import { CommentsDialog } from './comments-dialog.tsx';
import { json, parse, type Parsed, useYaml } from './notation.ts';

export interface VisualEditorProps {
  text: string;
  onChange: (text: string) => void;
  plugins: Plugin[];
  source: Source;
  /** Goes to the text, for what the builder cannot edit. */
  onShowText: () => void;
  /** The comments are a template's own, so nobody is asked before they go. */
  isTemplate?: boolean;
}

const isDefinition = (data: unknown): data is object =>
  typeof data === 'object' && data !== null && (Array.isArray(data) || 'fields' in data || 'definition' in data);

function obstacleOf(parsed: Parsed): [title: string, detail: string, action: string] {
  if ('mistake' in parsed) return ['The form’s text has a mistake', parsed.mistake.message, 'Fix it in the text'];
  return isJsonSchema(parsed.data)
    ? ['This form is a JSON Schema', 'The builder cannot edit one, but you can as text.', 'Edit it as text']
    : ['This text is not a form', 'A form is a list of fields, or an object with “fields”.', 'Fix it in the text'];
}

/** The builder, on a definition that is kept as text. The text changes only with an edit. */
export default function VisualEditor(props: VisualEditorProps): ReactNode {
  const { text, onChange, plugins, source, onShowText, isTemplate } = props;
  // What the builder wrote need not be read again. Undo gives the very same data, and so the text as it was.
  const [written, setWritten] = useState<Parsed & { text: string }>();
  const [texts] = useState(() => new WeakMap<object, string>());
  const asJson = useMemo(() => (written?.text === text ? written : parse(text, json)), [text, written]);
  const yaml = useYaml('mistake' in asJson && asJson.mistake.looksLikeYaml);
  const parsed = useMemo(() => (yaml ? parse(text, yaml) : asJson), [text, yaml, asJson]);

  const [waiting, setWaiting] = useState<object>();
  const [refusals, setRefusals] = useState(0);

  if ('mistake' in parsed || isJsonSchema(parsed.data) || !isDefinition(parsed.data)) {
    const [title, detail, action] = obstacleOf(parsed);
    return (
      <div className="card obstacle">
        <h2>{title}</h2>
        <p className="muted">{detail}</p>
        <button type="button" className="button" data-primary onClick={onShowText}>
          {action}
        </button>
      </div>
    );
  }

  const { data, notation } = parsed;
  function write(next: object): void {
    texts.set(data, text);
    const nextText = texts.get(next) ?? notation.write(next);
    setWaiting(undefined);
    setWritten({ text: nextText, data: next, notation });
    onChange(nextText);
  }

  function keepComments(): void {
    setWaiting(undefined);
    setRefusals(refusals + 1);
  }

  const dropsComments = (): boolean => !isTemplate && notation.hasComments(text);
  return (
    <>
      <Builder
        key={refusals}
        value={data}
        onChange={(next) => (dropsComments() ? setWaiting(next) : write(next))}
        plugins={plugins}
        source={source}
      />
      {waiting && <CommentsDialog onKeep={keepComments} onDrop={() => write(waiting)} onShowText={onShowText} />}
    </>
  );
}
