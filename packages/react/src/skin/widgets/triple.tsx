import type { ComponentProps, ComponentType, ReactNode } from 'react';
import { useFormTools, type WidgetProps } from '../../core.ts';
import { asText, partId, partOf } from '../values.ts';
import { EXACT } from './text.tsx';

type Part = 's' | 'p' | 'o';
/** The object is held without its `<>`. */
type Terms = Record<Part, string> & { isResource: boolean };

export interface TermBoxProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  onChange: (text: string) => void;
  /** The term is a literal, so an IRI is not what is wanted. */
  isLiteral: boolean;
}

export interface TripleEditorProps extends WidgetProps<{ s?: string; p?: string; o?: string }> {
  /** Replaces the box of each term. */
  termBox?: ComponentType<TermBoxProps>;
}

const LABELS = { s: 'subject', p: 'predicate', o: 'object' };
const BRACKETED = /^\s*<(.*)>\s*$/s;
const VARIABLE = /^\s*(?:\*|\?\S*)?\s*$/;

function PlainBox({ onChange, isLiteral: _, className: __, ...attributes }: TermBoxProps): ReactNode {
  const { Input } = useFormTools().components;
  return <Input {...attributes} onChange={(event) => onChange(event.target.value)} />;
}

function termsOf(value: unknown): Terms {
  const [s = '', p = '', o = ''] = ['s', 'p', 'o'].map((part) => asText(partOf(value, part)));
  return { s, p, o: o.replace(BRACKETED, '$1'), isResource: BRACKETED.test(o) || VARIABLE.test(o) };
}

export function TripleEditor({ termBox: TermBox = PlainBox, ...props }: TripleEditorProps): ReactNode {
  const { control, value, entry, issues, onChange } = props;
  const { message } = useFormTools();
  const terms = (entry as Terms | undefined) ?? termsOf(value);

  function update(change: Partial<Terms>): void {
    const next = { ...terms, ...change };
    // Brackets that were typed or pasted say "resource" as plainly as the switch does.
    if (BRACKETED.test(next.o)) Object.assign(next, { o: next.o.replace(BRACKETED, '$1'), isResource: true });
    const { s, p, o, isResource } = next;
    const object = isResource && !VARIABLE.test(o) ? `<${o.trim()}>` : o;
    onChange(s || p || o ? { s, p, o: object } : undefined, { entry: next });
  }

  const term = (part: Part): ReactNode => (
    <>
      <label htmlFor={partId(control.id, [part])}>{message(LABELS[part])}</label>
      <TermBox
        id={partId(control.id, [part])}
        className="formwork-input"
        {...EXACT}
        autoComplete="off"
        placeholder={message('any')}
        readOnly={control.readOnly}
        disabled={control.disabled}
        aria-describedby={control['aria-describedby']}
        aria-invalid={issues.some(({ path }) => (path[0] ?? part) === part) || undefined}
        isLiteral={part === 'o' && !terms.isResource}
        value={terms[part]}
        onChange={(text) => update({ [part]: text })}
      />
    </>
  );

  return (
    <div className="formwork-triple">
      {term('s')}
      {term('p')}
      {term('o')}
      <div className="formwork-segments" role="radiogroup" aria-label={message('object_kind')}>
        {[true, false].map((isResource) => (
          <label key={String(isResource)}>
            <input
              type="radio"
              name={`${control.id}-kind`}
              disabled={control.readOnly}
              checked={isResource === terms.isResource}
              onChange={() => update({ isResource })}
            />
            {message(isResource ? 'resource' : 'literal')}
          </label>
        ))}
      </div>
    </div>
  );
}
