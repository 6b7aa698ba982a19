import { maps } from '@formwork/maps';
import { Form } from '@formwork/react';
import { sparql } from '@formwork/sparql';
import Dialog from '@mui/material/Dialog';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { afterEach, expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { box, button, combobox, option, slider } from '../../react/src/testing/skin-suite/find.ts';
import { NativeDialog } from '../../react/src/testing/skin-suite/native-dialog.tsx';
import { mui } from './index.ts';

const [PURPLE, PINK, RED] = ['rgb(90, 20, 160)', 'rgb(250, 170, 220)', 'rgb(170, 0, 30)'];
const NAME = [{ name: 'name', type: 'string' }];

async function mount(definition, theme = {}, props = {}) {
  const onSubmit = vi.fn();
  const { container } = await render(
    <ThemeProvider theme={createTheme(theme)} storageManager={null}>
      <Form definition={definition} plugins={[mui(), maps({ tiles: false }), sparql()]} {...{ onSubmit, ...props }} />
    </ThemeProvider>,
  );
  const style = (selector) => {
    const element = container.querySelector(selector);
    return element && getComputedStyle(element);
  };
  return { container, style, onSubmit };
}

afterEach(() => document.documentElement.removeAttribute('class'));

test('the theme’s colours and shape reach a button, the map and the SPARQL editor', async () => {
  const { style } = await mount(
    [
      {
        name: 'route',
        type: 'line',
        default: [
          [0, 0],
          [1, 1],
        ],
      },
      { name: 'query', type: 'sparql-query', required: true },
    ],
    { palette: { primary: { main: PURPLE }, error: { main: RED } }, shape: { borderRadius: 11 } },
  );
  expect(style('[type=submit]').backgroundColor).toBe(PURPLE);
  await expect.poll(() => style('.formwork-map-line')?.stroke, { timeout: 20_000 }).toBe(PURPLE);
  await expect.poll(() => style('.cm-editor')?.borderRadius, { timeout: 20_000 }).toBe('11px');
  await button('Submit').click();
  await expect.poll(() => style('.cm-editor').borderColor).toBe(RED);
});

test('a dark palette turns the text and the browser’s pickers dark', async () => {
  const { style } = await mount(NAME, { palette: { mode: 'dark' } });
  expect(style('form')).toMatchObject({ color: 'rgb(255, 255, 255)', colorScheme: 'dark' });
});

test('with CSS variables, the tokens follow the scheme without a render', async () => {
  const { style } = await mount(NAME, {
    cssVariables: { colorSchemeSelector: 'class' },
    colorSchemes: { light: { palette: { primary: { main: PURPLE } } }, dark: { palette: { primary: { main: PINK } } } },
  });
  const look = () => [style('form').getPropertyValue('--formwork-accent'), style('form').colorScheme];
  expect(look()).toEqual([PURPLE, 'light']);
  document.documentElement.className = 'dark';
  expect(look()).toEqual([PINK, 'dark']);
});

test('the theme’s default props reach text fields, selects and searches', async () => {
  const choices = ['a', 'b'];
  const { container } = await mount(
    [...NAME, ...['select', 'search'].map((widget) => ({ name: widget, type: 'enum', widget, choices }))],
    { components: { MuiTextField: { defaultProps: { variant: 'filled', size: 'small' } } } },
  );
  expect(container.querySelectorAll('.MuiFilledInput-root.MuiInputBase-sizeSmall')).toHaveLength(3);
});

test('the theme’s overrides reach hints, outlines, labels and icon buttons', async () => {
  const components = {
    MuiFormHelperText: { styleOverrides: { root: { color: PURPLE } } },
    MuiTextField: { styleOverrides: { root: { opacity: 0.9 } } },
    MuiInputLabel: { styleOverrides: { root: { color: RED } } },
    MuiIconButton: { styleOverrides: { root: { color: PINK } } },
    MuiOutlinedInput: { styleOverrides: { notchedOutline: { borderStyle: 'dotted' } } },
  };
  const { style } = await mount([{ name: 'pin', type: 'password', hint: 'Four digits' }], { components });
  expect([style('p').color, style('fieldset').borderStyle]).toEqual([PURPLE, 'dotted']);
  expect([style('.MuiInputLabel-root').color, style('[data-action=show]').color]).toEqual([RED, PINK]);
  expect(style('.MuiTextField-root').opacity).toBe('0.9');
});

test('a select’s menu gives the focus back, and its Escape leaves the dialog open', async () => {
  const onClose = vi.fn();
  await render(
    <Dialog open onClose={onClose}>
      <Form definition={[{ name: 'size', type: 'enum', widget: 'select', choices: ['S', 'M'] }]} plugins={[mui()]} />
    </Dialog>,
  );
  await combobox('Size').click();
  await expect.element(page.getByRole('listbox')).toBeVisible();
  await userEvent.keyboard('{Escape}');
  await expect.element(combobox('Size')).toHaveFocus();
  expect(onClose).not.toHaveBeenCalled();
});

test('a label floats in its box, unless it is long or the widget is not MUI’s', async () => {
  const long = 'What is the name of the street where you grew up?';
  const { container } = await mount(
    [...NAME, { name: 'street', type: 'string', label: long }, { name: 'own', type: 'string' }],
    {},
    { fieldWidgets: { own: ({ control }) => <input id={control.id} /> } },
  );
  const seen = [...container.querySelectorAll('label')].filter((label) => label.offsetWidth > 1);
  expect(seen.map((label) => [label.textContent, label.matches('.MuiInputLabel-root')])).toEqual([
    ['Name', true],
    [long, false],
    ['Own', false],
  ]);
  for (const name of ['Name', long, 'Own']) await expect.element(box(name)).toBeVisible();
});

test('a switch and a decimal slider give exact values', async () => {
  const { onSubmit } = await mount([
    { name: 'on', type: 'boolean', widget: 'switch' },
    { name: 'share', type: 'number', widget: 'slider', min: 0, max: 1, default: 0.2 },
  ]);
  await page.getByRole('switch', { name: 'On' }).click();
  slider('Share slider').element().focus();
  await userEvent.keyboard('{ArrowRight}');
  await button('Submit').click();
  await expect.poll(() => onSubmit.mock.calls.map(([values]) => [values])).toEqual([[{ on: true, share: 0.3 }]]);
});

test.each(['select', 'search'])('a %s opens above a native dialog', async (widget) => {
  const onChange = vi.fn();
  const definition = [{ name: 'size', type: 'enum', widget, choices: ['S', 'M'] }];
  await render(
    <NativeDialog label="Details" onClose={() => {}}>
      <Form definition={definition} plugins={[mui()]} onChange={onChange} />
    </NativeDialog>,
  );
  await combobox('Size').click();
  await option('M', page.getByRole('listbox')).click();
  await expect.poll(() => onChange.mock.lastCall).toEqual([{ size: 'M' }, { name: 'size' }]);
});
