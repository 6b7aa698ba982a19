import '@formwork/react/styles.css';
import type { Decorator, Preview } from '@storybook/react-vite';
import './catalogue.css';

const onPage: Decorator = (Story, { globals }) => (
  <div className="catalogue" dir={globals.direction as string} style={{ colorScheme: globals.theme as string }}>
    <Story />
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
  initialGlobals: { theme: 'light dark', locale: 'en', direction: 'ltr' },
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    options: { storySort: { order: ['Form', 'Examples', 'Types', 'Theming', 'Embedding'] } },
  },
};

export default preview;
