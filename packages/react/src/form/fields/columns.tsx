import type { ReactNode } from 'react';
import type { FieldState } from '../../state/field-state.ts';

/** Fields in page order. Neighbours that have a `width` share one item, in which they wrap. */
export function inColumns(
  states: readonly FieldState[],
  render: (state: FieldState) => ReactNode,
): { runs: FieldState[][]; items: ReactNode[] } {
  const runs: FieldState[][] = [];
  for (const state of states) {
    const last = runs.at(-1);
    if (state.field.width && last?.[0]?.field.width) last.push(state);
    else runs.push([state]);
  }
  const cell = (state: FieldState): ReactNode => (
    <div key={state.id} data-width={state.field.width}>
      {render(state)}
    </div>
  );
  const items = runs.map((run) => {
    const first = run[0] as FieldState;
    return first.field.width ? (
      <div key={first.id} className="formwork-columns">
        {run.map(cell)}
      </div>
    ) : (
      render(first)
    );
  });
  return { runs, items };
}
