/** Where the app and its API are, with no last slash. A proxy may put both under a sub-path, and the code is in `assets/`. */
export const ROOT_URL = import.meta.env.PROD
  ? import.meta.url.replace(/\/assets\/[^/]*$/, '')
  : (globalThis.location?.origin ?? '');

export const fillInPath = (model: string): string => `/f/${encodeURIComponent(model)}`;

export const formPath = (model: string, ...steps: string[]): string =>
  ['/forms', ...[model, ...steps].map(encodeURIComponent)].join('/');
export const playgroundPath = (example: string | undefined): string => (example ? `/examples/${example}` : '/');
