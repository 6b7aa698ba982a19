import type { CSSObject, Theme } from '@mui/material/styles';
import { controls } from './controls.ts';
import { editors } from './editors.ts';
import { files } from './files.ts';
import { frames } from './frames.ts';
import { layout } from './layout.ts';
import { pages } from './pages.ts';
import { plain } from './plain.ts';
import { rows } from './rows.ts';
import { survey } from './survey.ts';
import { tokens } from './tokens.ts';

const known = new WeakMap<Theme, CSSObject[]>();

/** The layout between MUI's components. It stands in for `@formwork/react/styles.css`, and outranks it. */
export function stylesOf(theme: Theme): CSSObject[] {
  const styles =
    known.get(theme) ??
    [tokens, plain, frames, controls, rows, layout, editors, survey, files, pages].map((part) => part(theme));
  known.set(theme, styles);
  return styles;
}
