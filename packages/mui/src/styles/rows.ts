import type { CSSObject, Theme } from '@mui/material/styles';
import { textFieldsOf } from './shared.ts';

/** Lists, and the blocks that the browser skips while they are off screen. */
export function rows(theme: Theme): CSSObject {
  const { spacing, typography } = theme;
  const SKIPPED = '& .formwork-block, & .formwork-rows[data-long] > * > .formwork-mui-row';
  return {
    // They clip what they hold, so they leave room for a raised label and focus rings.
    [SKIPPED]: {
      contentVisibility: 'auto',
      margin: '-8px -4px 0',
      padding: '8px 4px 0',
      '&:has(.formwork-popup:not([hidden]), .MuiAutocomplete-popper)': { contentVisibility: 'visible' },
    },
    '& .formwork-rows[data-long] > * > .formwork-mui-row': {
      containIntrinsicBlockSize: 'auto var(--_row-height)',
      paddingBlockEnd: spacing(2),
      '& > fieldset ~ .formwork-mui-row-actions': { insetBlockStart: 14, insetInlineEnd: 10 },
    },
    '@media print': { [SKIPPED]: { contentVisibility: 'visible' } },

    '& .formwork-rows:not(:empty)': { paddingBlockStart: spacing(0.5) },
    '& .formwork-rows-buttons': { display: 'flex', flexWrap: 'wrap', gap: spacing(1) },
    '& .formwork-mui-row': {
      position: 'relative',
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'start',
      justifyContent: 'end',
      columnGap: spacing(0.5),
      paddingBlockEnd: spacing(2),
      '& > :not(.formwork-mui-row-actions)': { flex: '1 1 9rem', inlineSize: 'auto', minInlineSize: 0, margin: 0 },
      // These need the room, so on a phone their buttons go below.
      '& > .formwork-pair, & > div:is([data-field-type=datetime], [data-field-type=range], [data-field-type=anyof])': {
        flexBasis: '15rem',
      },
    },
    '& .formwork-mui-row-actions': { display: 'flex', alignItems: 'center', minBlockSize: textFieldsOf(theme).height },

    '& .formwork-mui-row > fieldset.MuiCard-root': {
      flexBasis: '100%',
      padding: `0 clamp(0.5rem, 3cqi, 1rem) ${spacing(2)}`,
      overflow: 'visible',
      '& > legend': {
        ...typography.subtitle2,
        float: 'inline-start',
        boxSizing: 'border-box',
        inlineSize: '100%',
        minBlockSize: '3rem',
        alignContent: 'center',
        margin: 0,
        paddingInlineEnd: 108,
      },
      '& > legend ~ *': { clear: 'both' },
      '& ~ .formwork-mui-row-actions': { position: 'absolute', insetBlockStart: 6, insetInlineEnd: 6, minBlockSize: 0 },
    },
    // Past three cards within cards, they stop stepping inwards.
    '& .formwork-mui-row .formwork-mui-row .formwork-mui-row .formwork-mui-row > fieldset.MuiCard-root': {
      paddingInline: 0,
      borderWidth: '1px 0 0',
      borderRadius: 0,
    },
  };
}
