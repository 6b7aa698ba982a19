import type { ValueKind } from './traits.ts';

/** One test that a row can make. Its words are the message `rules_` and its id. */
export interface Operator {
  id: string;
  kinds: readonly ValueKind[];
  /** With `F` for the field and `V` for the value. The first is written, and the others mean just the same. */
  patterns: readonly string[];
  /** What `V` is, if it is not a value of the field's own kind. */
  takes?: 'count' | 'several';
}

const MOMENTS: ValueKind[] = ['date', 'datetime', 'time'];
const SINGLE: ValueKind[] = ['text', 'number', 'choice', ...MOMENTS];
const LISTS: ValueKind[] = ['list', 'choices'];
const ANY: ValueKind[] = [...SINGLE, ...LISTS, 'other'];

export const OPERATORS: readonly Operator[] = [
  { id: 'is', kinds: SINGLE, patterns: ['F = V'] },
  { id: 'is_not', kinds: SINGLE, patterns: ['F != V'] },
  { id: 'at_least', kinds: ['number'], patterns: ['F >= V'] },
  { id: 'at_most', kinds: ['number'], patterns: ['F <= V'] },
  { id: 'more_than', kinds: ['number'], patterns: ['F > V'] },
  { id: 'less_than', kinds: ['number'], patterns: ['F < V'] },
  { id: 'before', kinds: MOMENTS, patterns: ['F < V'] },
  { id: 'after', kinds: MOMENTS, patterns: ['F > V'] },
  { id: 'not_before', kinds: MOMENTS, patterns: ['F >= V'] },
  { id: 'not_after', kinds: MOMENTS, patterns: ['F <= V'] },
  { id: 'before_today', kinds: ['date'], patterns: ['F < today()'] },
  { id: 'after_today', kinds: ['date'], patterns: ['F > today()'] },
  { id: 'age_at_least', kinds: ['date'], patterns: ['age(F) >= V'], takes: 'count' },
  { id: 'age_under', kinds: ['date'], patterns: ['age(F) < V'], takes: 'count' },
  { id: 'contains', kinds: ['text'], patterns: ['contains(F, V)'] },
  { id: 'lacks', kinds: ['text'], patterns: ['not contains(F, V)'] },
  { id: 'one_of', kinds: ['choice'], patterns: ['F in V'], takes: 'several' },
  { id: 'none_of', kinds: ['choice'], patterns: ['not (F in V)'], takes: 'several' },
  { id: 'includes', kinds: ['choices'], patterns: ['V in F', 'contains(F, V)'] },
  { id: 'excludes', kinds: ['choices'], patterns: ['not (V in F)', 'not contains(F, V)'] },
  { id: 'count_at_least', kinds: LISTS, patterns: ['count(F) >= V'], takes: 'count' },
  { id: 'count_at_most', kinds: LISTS, patterns: ['count(F) <= V'], takes: 'count' },
  { id: 'checked', kinds: ['boolean'], patterns: ['F = true', 'F'] },
  // A box that nobody touched is blank, and so is not `false`.
  { id: 'unchecked', kinds: ['boolean'], patterns: ['not F', 'F != true'] },
  { id: 'answered_no', kinds: ['boolean'], patterns: ['F = false'] },
  { id: 'answered', kinds: ANY, patterns: ['not empty(F)'] },
  { id: 'empty', kinds: ANY, patterns: ['empty(F)'] },
];

export const operatorsFor = (kind: ValueKind): Operator[] => OPERATORS.filter(({ kinds }) => kinds.includes(kind));
export const takesValue = ({ patterns }: Operator): boolean => patterns.some((pattern) => pattern.includes('V'));
