import '@formwork/react/styles.css';
import '@formwork/radix/styles.css';
import type { Decorator, Preview } from '@storybook/react-vite';
import { INITIAL_LOOK, type Look, LookContext, SKINS } from '../stories/kit/look.ts';
import './catalogue.css';
import './welcome.css';

const onPage: Decorator = (Story, { globals }) => (
  <div className="catalogue" dir={globals.direction as string} style={{ colorScheme: globals.theme as string }}>
    <LookContext value={globals as Look}>
      <Story />
    </LookContext>
  </div>
);

const toolbar = (title: string, icon: string, items: Record<string, string>): object => ({
  toolbar: {
    title,
    icon,
    dynamicTitle: true,
    items: Object.entries(items).map(([value, name]) => ({ value, title: name })),
  },
});

const preview: Preview = {
  decorators: [onPage],
  globalTypes: {
    skin: toolbar('Skin', 'paintbrush', SKINS),
    theme: toolbar('Theme', 'contrast', { 'light dark': 'System', light: 'Light', dark: 'Dark' }),
    locale: toolbar('Language', 'globe', {
      en: 'English',
      fr: 'Français',
      de: 'Deutsch',
      es: 'Español',
      ar: 'العربية',
    }),
    direction: toolbar('Direction', 'transfer', { ltr: 'Left to right', rtl: 'Right to left' }),
  },
  initialGlobals: { ...INITIAL_LOOK },
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { expanded: true, disableSaveFromUI: true },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Examples',
          'Types',
          [
            'Text',
            'Numbers',
            'Choices',
            'Dates',
            'Relations',
            'Structure',
            'Data',
            'Maps',
            'Shapes without the plugin',
            'RDF',
            'RDF without the plugin',
          ],
          'Parts',
          'Theming',
          'Embedding',
          ['Form', 'Recipes', 'Control', 'Your own parts'],
        ],
      },
    },
  },
};

export default preview;
