import { lazy, type ReactNode, Suspense, useId, useRef, useState } from 'react';
import type { ResultsView } from '../../definitions.ts';
import { Loading } from '../../page/status.tsx';
import { Downloads } from '../downloads.tsx';
import { clearFilter, useAddress } from './address.ts';
import { isDay, MAX_SEARCH } from './filter.ts';
import { FormulaFilter } from './formula-filter.tsx';
import { useTyped } from './use-typed.ts';

const RuleRows = lazy(() => import('./rule-rows.tsx'));

function DayBox({ name, label }: { name: 'since' | 'until'; label: string }): ReactNode {
  const [day, setDay] = useTyped(name);
  return (
    <label className="labelled">
      <span className="muted">{label}</span>
      <input
        className="input"
        type="date"
        max="9999-12-31"
        value={isDay(day) ? day : ''}
        onChange={(event) => setDay(event.target.value)}
      />
    </label>
  );
}

export function FilterBar({ definition, ...view }: ResultsView): ReactNode {
  const id = useId();
  const searchBox = useRef<HTMLInputElement>(null);
  const { filter, isFiltered } = useAddress();
  const { where, since, until } = filter;
  const [q, setQ] = useTyped('q');
  const [isOpen, setIsOpen] = useState(false);
  const inForce = [where, since && `from ${since}`, until && `to ${until}`].filter(Boolean).join(', ');

  function clear(): void {
    clearFilter();
    searchBox.current?.focus();
  }

  return (
    <search className="filters">
      <div className="row">
        <input
          ref={searchBox}
          className="input grow search"
          type="search"
          maxLength={MAX_SEARCH}
          aria-label="Search the answers"
          placeholder="Search the answers"
          value={q}
          onChange={(event) => setQ(event.target.value)}
        />
        <button
          type="button"
          className="button"
          aria-expanded={isOpen}
          aria-controls={isOpen ? id : undefined}
          data-active={inForce ? '' : undefined}
          onClick={() => setIsOpen(!isOpen)}
        >
          Filters
        </button>
        <Downloads {...view} />
      </div>
      {isOpen && (
        <div id={id} className="card filter-panel">
          {view.spec.style === 'json-schema' ? (
            <FormulaFilter spec={view.spec} />
          ) : (
            <Suspense fallback={<Loading />}>
              <RuleRows definition={definition} />
            </Suspense>
          )}
          <fieldset className="filter-days">
            <legend>Received</legend>
            <DayBox name="since" label="From" />
            <DayBox name="until" label="To" />
          </fieldset>
        </div>
      )}
      {isFiltered && (
        <p className="filter-summary">
          {inForce && !isOpen && <span className="muted">Only: {inForce}</span>}
          <button type="button" className="link" onClick={clear}>
            Clear the filters
          </button>
        </p>
      )}
    </search>
  );
}
