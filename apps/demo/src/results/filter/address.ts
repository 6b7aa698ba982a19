import { navigate, useSearch } from 'wouter/use-browser-location';
import type { Filter } from './filter.ts';

/** Beside the filter: the table's cursors, the field that colours the map, and the tab that a record was opened from. */
type Name = keyof Filter | 'pages' | 'colour' | 'from';
export type Changes = Partial<Record<Name, string>>;

interface Address {
  filter: Filter;
  /** The same for the same filter. */
  filterKey: string;
  isFiltered: boolean;
  get(this: void, name: Name): string;
  /** The address's `?…` part, for a link. An empty value removes its name. */
  searchWith(this: void, changes?: Changes): string;
}

function withChanges(search: string, changes: Changes): string {
  const params = new URLSearchParams(search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) params.set(name, value);
    else params.delete(name);
  }
  return params.size > 0 ? `?${params}` : '';
}

export function changeAddress(changes: Changes, options?: { replace: boolean }): void {
  const search = withChanges(location.search, changes);
  if (search !== location.search) navigate(location.pathname + search, options);
}

export const clearFilter = (): void => changeAddress({ q: '', where: '', since: '', until: '', pages: '' });

/** wouter's own `useSearchParams` decodes twice, which would turn a search for `%41` into one for `A`. */
export function useAddress(): Address {
  const search = useSearch();
  const params = new URLSearchParams(search);
  const get = (name: Name): string => params.get(name) ?? '';
  const given = (name: Name): string | undefined => get(name) || undefined;
  const filter = { q: given('q'), where: given('where'), since: given('since'), until: given('until') };
  return {
    filter,
    filterKey: JSON.stringify(filter),
    isFiltered: Object.values(filter).some(Boolean),
    get,
    searchWith: (changes = {}) => withChanges(search, changes),
  };
}
