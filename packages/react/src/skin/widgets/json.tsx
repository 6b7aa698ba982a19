import { readJson } from '@formwork/spec';
import type { ReactNode } from 'react';
import { type WidgetProps } from '../../core.ts';
import { CodeArea } from './text.tsx';

/** Text that is not JSON stays text. */
export function parseOrKeep(text: string): unknown {
  try {
    return readJson(text, { strict: true });
  } catch {
    return text;
  }
}

export function JsonArea(props: WidgetProps<unknown, string>): ReactNode {
  const { value, entry, onChange } = props;
  function change(text = ''): void {
    const parsed = parseOrKeep(text);
    // Handed the text itself, the type says where its mistake is.
    onChange(typeof parsed === 'string' ? text : parsed, { entry: text });
  }
  const shown = entry ?? (typeof value === 'string' ? value : JSON.stringify(value, null, 2));
  return <CodeArea {...props} value={shown} onChange={change} />;
}
