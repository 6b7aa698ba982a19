import type { CSSObject, Theme } from '@mui/material/styles';
import { RULE, textFieldsOf, UNSEEN } from './shared.ts';

const SHARES = ['1/3', '2/3', '1/4', '3/4'];
const NUMBERS = ':is([data-column-type=number], [data-column-type=decimal], [data-column-type=int])';

/** Fields side by side, lists as tables, units beside numbers, and Markdown. */
export function layout(theme: Theme): CSSObject {
  const { spacing, typography } = theme;
  return {
    '& .formwork-columns': {
      display: 'flex',
      flexWrap: 'wrap',
      columnGap: 'var(--_gap)',
      '& > *': {
        '--_share': '1 / 2',
        // Under 30rem the second term is huge, so the fields stack.
        flex: '0 1 max((100% + var(--_gap)) * var(--_share) - var(--_gap) - 0.1px, (30rem - 100%) * 999)',
        minInlineSize: 0,
      },
      '& > :empty': { display: 'none' },
      ...Object.fromEntries(SHARES.map((share) => [`& > [data-width="${share}"]`, { '--_share': share }])),
    },
    '& .formwork-rich': {
      '& a': { color: 'var(--_accent)' },
      '& code': { font: '0.9em var(--_mono)' },
      '& [data-block], & [role=listitem]': { display: 'block' },
      '& [data-block] + [data-block]': { marginBlockStart: '0.5em' },
      '& [role=listitem]': {
        paddingInlineStart: '1.5em',
        '&::before': { content: '"•"', display: 'inline-block', inlineSize: '1.5em', marginInlineStart: '-1.5em' },
        '&[data-number]::before': { content: 'attr(data-number) "."' },
      },
    },

    // Cards, until there is room. A container query takes no variable, so the room that the columns need is 32em.
    '& .formwork-table': {
      container: 'formwork-table / inline-size',
      fontSize: 'calc((var(--_columns, 4) * 7.5rem + var(--_buttons, 3) * 2.75rem) / 32)',
      '& > table': { inlineSize: '100%', borderCollapse: 'collapse', fontSize: typography.body1.fontSize },
      '& > table > * > tr > *': { padding: 0, textAlign: 'start' },
      '& > table > * > tr > th': typography.subtitle2,
      '& [data-actions] > *': { display: 'inline-flex', verticalAlign: 'top' },
    },
    '@container formwork-table (width < 32em)': {
      '& .formwork-table > table': {
        '&, & > tbody': { display: 'block' },
        '& > tbody > tr': { display: 'flex', flexWrap: 'wrap', columnGap: spacing(1.5) },
        '& > tbody > tr > *': {
          '--_gap': spacing(2),
          flex: '1 1 100%',
          minInlineSize: 0,
          '&:empty': { display: 'none' },
        },
        '& > tbody > tr > :has(> * > .formwork-number)': { flexBasis: '7rem' },
        '& [data-computed]': { marginBlockEnd: 0 },
        '& > thead': { display: 'none' },
        '& > tbody': {
          position: 'relative',
          marginBlockEnd: spacing(2),
          paddingInline: spacing(1.5),
          border: RULE,
          borderRadius: 'var(--_radius)',
        },
        '& > tbody > tr > th': { minBlockSize: '3.5rem', alignContent: 'center', paddingInlineEnd: 108 },
        '& > tbody > tr > [data-actions]': { position: 'absolute', insetBlockStart: 8, insetInlineEnd: 6 },
      },
    },
    '@container formwork-table (width >= 32em)': {
      '& .formwork-table > table': {
        '& > thead > tr > th': {
          position: 'relative',
          paddingBlockEnd: spacing(1),
          paddingInline: `14px calc(14px + ${spacing(1.5)})`,
          verticalAlign: 'bottom',
          overflowWrap: 'normal',
          [`&${NUMBERS}`]: { textAlign: 'end' },
          '&:is([data-column-type=string], [data-column-type=text])': { inlineSize: 'calc(120% / var(--_columns, 4))' },
          '& > .formwork-required': { position: 'absolute' },
          '& > .formwork-required::after': { all: 'unset', content: '"\\2009*"', fontStyle: 'normal' },
        },
        '& > thead small': { ...typography.caption, display: 'block', color: 'var(--_muted)' },
        '& > tbody > tr > th': {
          position: 'relative',
          inlineSize: 0,
          verticalAlign: 'top',
          '& > i::before': {
            content: 'attr(data-number)',
            fontStyle: 'normal',
            display: 'block',
            paddingInlineEnd: spacing(1.5),
            color: 'var(--_muted)',
            fontWeight: typography.fontWeightRegular,
            lineHeight: textFieldsOf(theme).height,
            whiteSpace: 'nowrap',
          },
        },
        '& > tbody > tr > td': {
          position: 'relative',
          paddingBlockEnd: spacing(1),
          paddingInlineEnd: spacing(1.5),
          [`&${NUMBERS} :is(input, dd)`]: { textAlign: 'end' },
          '& [data-computed] .MuiInputBase-root': { justifyContent: 'end' },
          '& > [data-field-type] > dd': { paddingInline: 14 },
          verticalAlign: 'top',
          '&[data-actions]': { inlineSize: 0, paddingBlockStart: 10, paddingInlineEnd: 0, whiteSpace: 'nowrap' },
          '& > [data-field-type]': { display: 'block', margin: 0 },
          '& .formwork-number:has(.MuiInputAdornment-root)': { minInlineSize: '7.5rem' },
          '& .formwork-mui-floating > label, & .formwork-mui-floating legend': { display: 'none' },
          '& .formwork-mui-floating fieldset': { insetBlockStart: 0 },
        },
        // The headers say these.
        '& > tbody > tr > th > span, & > tbody > tr > td > * > :is(label, legend, dt, [id$="-hint"])': UNSEEN,
      },
    },
  };
}
