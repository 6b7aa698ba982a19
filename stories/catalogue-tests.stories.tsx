// Tests of the catalogue itself. They run with the other stories, and stay out of the sidebar.
import { fieldTypes } from '@formwork/spec';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, spyOn, userEvent, within } from 'storybook/test';
import { Form } from './kit/form.tsx';
import { typeStory } from './kit/type-story.tsx';
import theming from './theming.stories.tsx';

export default { title: 'Tests', tags: ['!dev'] } satisfies Meta;

const definition = [
  { name: 'name', type: 'string' },
  { name: 'lit', type: 'boolean' },
];

const inSkin = (globals: Record<string, string>, play: StoryObj['play']): StoryObj => ({
  globals,
  render: () => <Form definition={definition} />,
  play,
});

export const DefaultSkin = inSkin({ skin: 'default' }, async ({ canvas }) => {
  await expect(canvas.getByRole('textbox')).toHaveClass('formwork-input');
  await expect(canvas.getByRole('checkbox')).not.toHaveAttribute('data-state');
});

export const RadixSkin = inSkin({ skin: 'radix', locale: 'de' }, async ({ canvas }) => {
  await expect(canvas.getByRole('checkbox')).toHaveAttribute('data-state');
  await expect(canvas.queryByRole('button', { name: 'Submit' })).toBeNull();
});

export const MuiSkinDarkAndMirrored = inSkin({ skin: 'mui', theme: 'dark', direction: 'rtl' }, async ({ canvas }) => {
  const box = canvas.getByRole('textbox');
  await expect(box).toHaveStyle({ color: 'rgb(255, 255, 255)', direction: 'rtl' });
  await expect(box.className).toMatch(/MuiInputBase-input.* mui-rtl-/);
});

async function copyFrom(page: HTMLElement, title: string): Promise<string> {
  const write = spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  const panel = within(within(page).getByRole('region', { name: title }));
  await userEvent.click(panel.getByRole('button', { name: 'Copy' }));
  await expect(await panel.findByText('Copied')).toBeVisible();
  const text = write.mock.lastCall?.[0] ?? '';
  write.mockRestore();
  return text;
}

const age = typeStory({ field: { name: 'age', type: 'int', hint: 'In years', min: 18 }, filled: 42 });

export const ControlsChangeTheDefinition: StoryObj = {
  ...age,
  args: { ...age.args, label: 'Your age', hint: '', min: 0, max: 99, default: '7' },
  async play({ canvas, canvasElement }) {
    await expect(age.argTypes).toMatchObject({ min: { control: 'number' }, widget: { options: ['slider'] } });
    const copied: unknown = JSON.parse(await copyFrom(canvasElement, 'Definition'));
    await expect(copied).toEqual({ name: 'age', type: 'int', label: 'Your age', min: 0, max: 99, default: '7' });
    await expect(within(canvas.getByRole('region', { name: 'Empty' })).getByLabelText(/^Your age/)).toHaveValue('7');
    await expect(canvas.queryByText('In years')).toBeNull();
  },
};

export const ControlsMakeAMistake: StoryObj = {
  ...age,
  args: { ...age.args, max: 3 },
  play: ({ canvas }) => expect(canvas.getAllByRole('alert')).toHaveLength(1),
};

const LOCKERS = Array.from({ length: 30 }, (_, index) => `Locker ${index}`);

export const LongListIsCopiedWhole: StoryObj = {
  ...typeStory({ field: { name: 'locker', type: 'enum', choices: LOCKERS }, filled: 'Locker 2' }),
  async play({ canvasElement }) {
    await expect(JSON.parse(await copyFrom(canvasElement, 'Definition'))).toHaveProperty('choices', LOCKERS);
  },
};

export const TokensBecomeCss: StoryObj = {
  render: theming.render as StoryObj['render'],
  args: { '--formwork-accent': '#9c3d1c', '--formwork-gap': '', '--formwork-radius': '3px' },
  globals: { theme: 'light' },
  async play({ canvasElement }) {
    await expect(await copyFrom(canvasElement, 'CSS')).toBe(
      '.my-theme {\n  color-scheme: light;\n  --formwork-accent: #9c3d1c;\n  --formwork-radius: 3px;\n}',
    );
    await expect(canvasElement.querySelector('[type=submit]')).toHaveStyle({ backgroundColor: 'rgb(156, 61, 28)' });
  },
};

const TYPE_STORIES = import.meta.glob<Record<string, StoryObj>>('../packages/*/src/**/*.stories.tsx', { eager: true });

export const EveryTypeHasAPage: StoryObj = {
  render: () => <></>,
  async play() {
    const stories = Object.values(TYPE_STORIES).flatMap((file) => Object.values(file));
    const shown = new Set(stories.map(({ parameters }) => parameters?.fieldType as unknown));
    await expect([...fieldTypes().keys()].filter((name) => !shown.has(name))).toEqual([]);
  },
};
