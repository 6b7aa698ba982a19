import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { useFormInternals } from '../../hooks/context.ts';
import type { FieldState } from '../../state/field-state.ts';
import { renderMarkdown } from './markdown.tsx';

export interface RichTextProps {
  state: FieldState;
  /** One of the field's texts, in the form's language. */
  text: string;
}

/** It renders again only when one of its live values changes. */
export function RichText({ state, text }: RichTextProps): ReactNode {
  const form = useFormInternals();
  const { reactions, values } = form.store;
  const snapshot = (): string =>
    JSON.stringify([false, true].map((asCodes) => reactions?.fillText(state, text, form, asCodes) ?? [text]));
  const parts = useSyncExternalStore(values.listen, snapshot, snapshot);
  return useMemo(() => renderMarkdown(...(JSON.parse(parts) as [string[], string[]])), [parts]);
}
