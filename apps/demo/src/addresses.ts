export const fillInPath = (model: string): string => `/f/${encodeURIComponent(model)}`;

export const formPath = (model: string, ...steps: string[]): string =>
  ['/forms', ...[model, ...steps].map(encodeURIComponent)].join('/');
export const playgroundPath = (example: string | undefined): string => (example ? `/examples/${example}` : '/');
