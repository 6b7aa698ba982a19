import type { Issue } from '../spec.ts';
import type { Path } from '../tree.ts';

const MAX_LISTED = 50;

/** `['fields', 0, 'type']` gives `fields[0].type`. */
function spell(path: Path): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  if (steps.length > 16) steps.splice(6, steps.length - 12, '…');
  return steps.join('').replace(/^\./, '');
}

/** Everything that is wrong with a definition. Each issue's path leads to its place in that definition. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    const lines = issues
      .slice(0, MAX_LISTED)
      .map(({ path, message }) => (path.length ? `${spell(path)}: ${message}` : message));
    if (issues.length > MAX_LISTED) lines.push(`…and ${issues.length - MAX_LISTED} more`);
    super(lines.join('\n'));
    this.issues = issues;
  }
}
