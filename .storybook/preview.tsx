// It holds the default skin's styles too.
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
  },
};

export default preview;
