import type { ReactNode } from 'react';

const EYE = 'M1.5 8C3 5 5.3 3.5 8 3.5S13 5 14.5 8C13 11 10.7 12.5 8 12.5S3 11 1.5 8ZM8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4Z';

const PATHS = {
  tick: 'm3.5 8.5 3 3 6-7',
  down: 'm4 6 4 4 4-4',
  up: 'm4 10 4-4 4 4',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9Zm3.3 7.8 3.2 3.2',
  show: EYE,
  hide: `${EYE}M2.5 2.5l11 11`,
};

export const Icon = ({ name }: { name: keyof typeof PATHS }): ReactNode => (
  <svg className="formwork-radix-icon" viewBox="0 0 16 16" width="16" height="16" aria-hidden>
    <path d={PATHS[name]} />
  </svg>
);
