// The widgets of surveys, as one chunk that loads when the first of them is shown.
export { ColorPicker } from './color.tsx';
export { RadioGrid } from './matrix.tsx';
export { RankList } from './ranking.tsx';
export { Scale, Stars } from './rating.tsx';
