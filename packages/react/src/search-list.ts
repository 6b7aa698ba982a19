// Apart from the main entry, so that Downshift loads only with a widget that needs it.
export { type SearchList, useSearchList } from './hooks/use-search-list.ts';
