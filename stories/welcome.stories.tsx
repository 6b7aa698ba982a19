import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactNode, useState } from 'react';
import { useGlobals } from 'storybook/preview-api';
import { Form } from './kit/form.tsx';
import { SKINS } from './kit/look.ts';
import { Panel } from './kit/panel.tsx';
import { StoryLink } from './kit/story-link.tsx';

export default { title: 'Welcome' } satisfies Meta;

const PLACES = [
  ['examples--street-survey', 'Examples', 'Whole forms, from a survey with a map to an application in steps.'],
  ['types-text--one-line', 'Types', 'Every field in every state, with controls and a definition to copy.'],
  ['parts--summary', 'Parts', 'What stands around fields: steps, rows, sections, notices.'],
  ['theming--tokens', 'Theming', 'Set the colours, corners and type, and take the CSS away.'],
  ['embedding-form--docs', 'Embedding', 'For developers: every prop, your own layouts and widgets.'],
] as const;

const definition = {
  title: 'Book a workshop',
  fields: [
    { name: 'name', type: 'string', default: 'Robin' },
    { name: 'craft', type: 'enum', choices: ['Pottery', 'Weaving', 'Printing'], default: 'Weaving' },
    { name: 'day', type: 'date', default: '2030-06-21' },
    { name: 'places', type: 'range', min: 1, max: 8, default: 3 },
    { name: 'lunch', label: 'Lunch is wanted', type: 'boolean', default: true },
  ],
};

const STARTS_AS = Object.fromEntries(definition.fields.map((field) => [field.name, field.default]));

function FrontPage({ skin, onSkin }: { skin: string; onSkin: (skin: string) => void }): ReactNode {
  const [values, setValues] = useState<object>(STARTS_AS);
  return (
    <div className="welcome">
      <div className="welcome-pitch" dir="ltr">
        <p className="welcome-name">Formwork</p>
        <h1>Forms from JSON, in your design system</h1>
        <p>
          Describe the fields, and get an accessible form that gives back checked, typed answers. The toolbar changes
          the skin, theme, language and direction of every page.
        </p>
        <fieldset className="welcome-skins" aria-label="Skin">
          {Object.entries(SKINS).map(([name, label]) => (
            <button key={name} type="button" aria-pressed={name === skin} onClick={() => onSkin(name)}>
              {label}
            </button>
          ))}
        </fieldset>
        <Panel title="What the form gives back">
          <pre className="catalogue-code">{JSON.stringify(values, null, 2)}</pre>
        </Panel>
      </div>
      <div className="welcome-form">
        <Form definition={definition} onChange={setValues} />
      </div>
      <nav className="welcome-places" aria-label="Where to go" dir="ltr">
        {PLACES.map(([to, title, text]) => (
          <StoryLink key={to} to={to}>
            <strong>{title}</strong> {text}
          </StoryLink>
        ))}
      </nav>
    </div>
  );
}

export const Welcome: StoryObj = {
  render: function Render() {
    const [globals, setGlobals] = useGlobals();
    return <FrontPage skin={globals.skin as string} onSkin={(skin) => setGlobals({ skin })} />;
  },
};
