import { DefinitionError, type Issue, parseDefinition, type Path, type Plugin } from '@formwork/spec';
import { fieldAround, outlineOf } from '../edits/index.ts';
import { cardOf } from './cards.ts';

export interface Mistake {
  /** The field that has it, or `[]` for the form. */
  path: Path;
  property: string | undefined;
  message: string;
  tone: 'error' | 'warning';
}

/** By the joined path of the card that shows them. */
export type Mistakes = ReadonlyMap<string, readonly Mistake[]>;

function issuesOf(definition: unknown, plugins: readonly Plugin[]): [readonly Issue[], Mistake['tone']] {
  try {
    return [parseDefinition(definition, { plugins }).warnings, 'warning'];
  } catch (error) {
    // A plugin's type may throw anything on a property that is half typed.
    return [
      error instanceof DefinitionError ? error.issues : [{ path: [], code: '', message: String(error) }],
      'error',
    ];
  }
}

export function findMistakes(definition: unknown, plugins: readonly Plugin[]): Mistakes {
  const outline = outlineOf(definition, plugins);
  const [issues, tone] = issuesOf(definition, plugins);
  const mistakes = new Map<string, Mistake[]>();
  for (const issue of issues) {
    const field = fieldAround(outline, issue.path);
    const key = field ? cardOf(field).path.join() : '';
    const property = issue.path[(field ?? outline).path.length]?.toString();
    // It is shown on its field, so it need not name it.
    const message = issue.message.replace(/ \(in “.*”\)$/, '');
    mistakes.set(key, [...(mistakes.get(key) ?? []), { path: field?.path ?? [], property, message, tone }]);
  }
  return mistakes;
}
