import { lazy, type ReactNode, Suspense } from 'react';
import type { RuleEditorProps } from './rules/index.ts';

// A static import would put it, and its menus, into what every page with a builder loads at once.
const Loaded = lazy(async () => ({ default: (await import('./rules/rule-editor.tsx')).RuleEditor }));

/** Edits a condition about a form's answers, such as a filter, as rows or as a formula. */
export const RuleEditor = (props: RuleEditorProps): ReactNode => (
  <Suspense>
    <Loaded {...props} />
  </Suspense>
);
