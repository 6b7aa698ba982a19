import type { ReactNode } from 'react';

// Plain SVG, since a long list has three icons in each row and SvgIcon styles each anew.
const icon = (path: string, className = 'formwork-mui-icon'): ReactNode => (
  <svg className={className} viewBox="0 0 24 24" width="20" height="20" aria-hidden>
    <path d={path} />
  </svg>
);

const MIRRORED = 'formwork-mui-icon formwork-mui-mirrored';
const CROSS = icon('M6 6l12 12M18 6L6 18');
const EYE = 'M2 12q4-7 10-7t10 7q-4 7-10 7T2 12zM9 12a3 3 0 1 0 6 0 3 3 0 1 0-6 0';

export const CHEVRON: ReactNode = icon('M6 9l6 6 6-6');
export const LENS: ReactNode = icon('M4 10a6 6 0 1 0 12 0 6 6 0 1 0-12 0M14.5 14.5L20 20');

/** By a button's `data-action`. */
export const ICONS: Readonly<Record<string, ReactNode>> = {
  add: icon('M12 5v14M5 12h14'),
  remove: CROSS,
  clear: CROSS,
  'move-up': icon('M12 20V5M5 12l7-7 7 7'),
  'move-down': icon('M12 4v15M5 12l7 7 7-7'),
  previous: icon('M15 6l-6 6 6 6', MIRRORED),
  next: icon('M9 6l6 6-6 6', MIRRORED),
  show: icon(EYE),
  hide: icon(`${EYE}M4 3l16 18`),
};
