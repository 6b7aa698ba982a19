import type { Path, Plugin } from '@formwork/spec';
import { outlineOf } from '@formwork/spec/inspect';
import { fieldAround } from '../edits/index.ts';
import { cardOf } from './cards.ts';

export interface Diagnostic {
  /** The field that has it, or `[]` for the form. */
  path: Path;
  property: string | undefined;
  message: string;
  tone: 'error' | 'warning';
}

/** By the joined path of the card that shows them. */
export type Diagnostics = ReadonlyMap<string, readonly Diagnostic[]>;

export function findMistakes(definition: unknown, plugins: readonly Plugin[]): Diagnostics {
  const outline = outlineOf(definition, plugins);
  const mistakes = new Map<string, Diagnostic[]>();
  for (const issue of [...outline.issues, ...outline.warnings]) {
    const field = fieldAround(outline, issue.path);
    const key = field ? cardOf(field).path.join() : '';
    const property = issue.path[(field ?? outline).path.length]?.toString();
    // It is shown on its field, so it need not name it.
    const message = issue.message.replace(/ \(in “.*”\)$/, '');
    const tone = outline.issues.length > 0 || issue.code === 'wrong_kind' ? 'error' : 'warning';
    mistakes.set(key, [...(mistakes.get(key) ?? []), { path: field?.path ?? [], property, message, tone }]);
  }
  return mistakes;
}
