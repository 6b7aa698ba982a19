import type { ReactNode } from 'react';

const BOX = 'M5 4h14a1 1 0 0 1 1 1v14a1 1 0 0 1-1 1H5a1 1 0 0 1-1-1V5a1 1 0 0 1 1-1z';
const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z';

/** Strokes on a grid of 24. */
const PATHS = {
  short: 'M4 9h16M4 15h9',
  long: 'M4 6h16M4 10h16M4 14h16M4 18h9',
  number: 'M5 9h15M4 15h15M10 4 8 20M16 4l-2 16',
  money: 'M3 7h18v11H3zM12 10a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z',
  total: 'M18 7V5H6l7 7-7 7h12v-2',
  email: 'M3 6h18v13H3zM3 7l9 7 9-7',
  phone: 'M8 3h8a1 1 0 0 1 1 1v16a1 1 0 0 1-1 1H8a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1zM11 18h2',
  desktop: 'M3 5h18v11H3zM8 20h8M12 16v4',
  link: 'M10 14l4-4M11 7l1-1a4 4 0 0 1 6 6l-1 1M13 17l-1 1a4 4 0 0 1-6-6l1-1',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
  date: 'M4 6h16v14H4zM4 11h16M8 3v5M16 3v5',
  time: `${RING}M12 7v5l3 2`,
  radio: `${RING}M12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z`,
  checks: 'M3 7l2 2 3-4M3 17l2 2 3-4M12 7h9M12 17h9',
  check: `${BOX}M8 12l3 3 5-6`,
  dropdown: `${BOX}M9 11l3 3 3-3`,
  toggle: 'M8 7h8a5 5 0 0 1 0 10H8A5 5 0 0 1 8 7zM16 11v2',
  star: 'M12 3l2.8 5.9 6.2.8-4.5 4.4 1.1 6.4-5.6-3.1-5.6 3.1 1.1-6.4L3 9.7l6.2-.8z',
  slider: 'M3 12h8M17 12h4M14 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6z',
  grid: `${BOX}M4 10h16M4 15h16M10 4v16`,
  rank: 'M7 4v16M4 17l3 3 3-3M13 6h8M13 12h6M13 18h3',
  pin: 'M12 21s7-6 7-11a7 7 0 0 0-14 0c0 5 7 11 7 11zM12 8a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
  route: 'M4 19l5-10 6 6 5-10',
  area: 'M5 8l8-4 7 6-3 10-11-2z',
  step: 'M6 3h8l5 5v13H6zM14 3v5h5',
  group: `${BOX}M4 9h16`,
  rows: 'M4 4h16v5H4zM4 12h16M4 17h7M17 15v6M14 18h6',
  note: 'M5 7V5h14v2M12 5v14M9 19h6',
  color: 'M12 3s6 7 6 12a6 6 0 0 1-12 0c0-5 6-12 6-12z',
  file: 'M12 16V4M7 9l5-5 5 5M4 16v4h16v-4',
  pen: 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4',
  code: 'M8 7l-5 5 5 5M16 7l5 5-5 5',
  plugin: 'M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM16 16l5 5',
  undo: 'M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3',
  redo: 'M15 5l5 5-5 5M20 10H10a5 5 0 0 0 0 10h3',
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
  into: 'M5 4v7a4 4 0 0 0 4 4h11M15 10l5 5-5 5',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  grip: 'M9 6h.1M15 6h.1M9 12h.1M15 12h.1M9 18h.1M15 18h.1',
  plus: 'M12 5v14M5 12h14',
  close: 'M6 6l12 12M18 6 6 18',
  download: 'M12 4v12M7 11l5 5 5-5M4 20h16',
  branch: 'M6 4v16M6 14c0-4 12-2 12-9M15 7l3-3 3 3',
  hidden: 'M3 12s3-6 9-6 9 6 9 6-3 6-9 6-9-6-9-6zM4 20 20 4',
  alert: `${RING}M12 7v6M12 16.5v.1`,
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }): ReactNode => (
  <svg className="formwork-builder-icon" data-icon={name} viewBox="0 0 24 24" aria-hidden>
    <path d={PATHS[name]} />
  </svg>
);
