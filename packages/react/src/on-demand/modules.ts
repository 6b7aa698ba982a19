/** A browser fetches each of these when it is first needed. */
export const MODULES = {
  combobox: () => import('../widgets/search/combobox.tsx'),
  extras: () => import('./extras.ts'),
};

export type Modules = { [Name in keyof typeof MODULES]: Awaited<ReturnType<(typeof MODULES)[Name]>> };

/** Those that are there from the start, as they are on a server. */
export const preloaded: Partial<Modules> = {};
