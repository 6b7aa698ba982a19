import type { Meta, StoryObj } from '@storybook/react-vite';
import type { CSSProperties } from 'react';
import { expect } from 'storybook/test';
import { Form } from './kit/form.tsx';
import { CodePanel, PageHead } from './kit/panel.tsx';
import { themeCss } from './kit/theme-css.ts';

const TOKENS = {
  surface: ['color', 'Behind controls'],
  text: ['color', 'Labels and answers'],
  muted: ['color', 'Hints and placeholders'],
  border: ['color', 'The edge of a control'],
  accent: ['color', 'The main button, ticks, the focus ring and shapes'],
  'on-accent': ['color', 'Text on the accent'],
  danger: ['color', 'Errors'],
  warning: ['color', 'Warnings'],
  radius: ['text', 'Corners: 0.5rem'],
  gap: ['text', 'Between fields: 1.25rem'],
  'control-size': ['text', 'The height of a control: 2.75rem'],
  font: ['text', 'system-ui, sans-serif'],
  'font-size': ['text', '1rem'],
  'font-mono': ['text', 'For JSON and SPARQL'],
  'map-height': ['text', '20rem'],
} as const;

type Theme = Partial<Record<`--formwork-${keyof typeof TOKENS}`, string>>;

const definition = {
  title: 'Book a table',
  description: 'We hold it for a quarter of an hour.',
  fields: [
    { name: 'name', type: 'string', hint: 'Who should we ask for?' },
    { name: 'where', type: 'enum', choices: ['Inside', 'Terrace'], default: 'Terrace' },
    { name: 'guests', type: 'range', min: 1, max: 12, default: 4 },
    { name: 'allergies', type: 'string', size: '1+', required: false, default: ['Nuts', 'Celery'] },
    { name: 'reminder', label: 'Send me a reminder', type: 'boolean', default: true },
  ],
};

const meta: Meta<Theme> = {
  title: 'Theming',
  argTypes: Object.fromEntries(
    Object.entries(TOKENS).map(([name, [control, description]]) => [
      `--formwork-${name}`,
      { control, description, type: 'string' },
    ]),
  ),
  render: (theme, { globals, name }) => (
    <>
      <PageHead title={name}>
        {globals.skin === 'mui'
          ? 'The MUI skin follows your MUI theme. Choose Default or Radix in the toolbar to see these tokens at work.'
          : 'Change a token in the controls, then copy the CSS and put its class on anything around your form.'}
      </PageHead>
      <div className="catalogue-with-code">
        <div className="catalogue-part catalogue-themed" style={theme as CSSProperties}>
          <Form definition={definition} />
        </div>
        <CodePanel title="CSS" code={themeCss(theme, globals.theme as string)} />
      </div>
    </>
  ),
};
export default meta;

export const Tokens: StoryObj<Theme> = { args: { '--formwork-radius': '0.5rem', '--formwork-gap': '1.25rem' } };

export const Bistro: StoryObj<Theme> = {
  args: {
    '--formwork-surface': '#fdf7ec',
    '--formwork-text': '#3d2b1f',
    '--formwork-accent': '#9c3d1c',
    '--formwork-radius': '1.375rem',
    '--formwork-gap': '1.75rem',
    '--formwork-font': 'Georgia, "Noto Serif", serif',
    '--formwork-font-size': '1.0625rem',
  },
  globals: { theme: 'light' },
};

export const Console: StoryObj<Theme> = {
  args: {
    '--formwork-surface': '#0b1210',
    '--formwork-text': '#cdeedd',
    '--formwork-accent': '#45e39a',
    '--formwork-radius': '0px',
    '--formwork-gap': '0.75rem',
    '--formwork-control-size': '2.25rem',
    '--formwork-font': 'ui-monospace, Menlo, "DejaVu Sans Mono", monospace',
    '--formwork-font-size': '0.875rem',
  },
  globals: { theme: 'dark' },
  async play({ canvasElement, globals }) {
    if (globals.skin === 'mui') return;
    await expect(canvasElement.querySelector('[type=submit]')).toHaveStyle({ backgroundColor: 'rgb(69, 227, 154)' });
  },
};
