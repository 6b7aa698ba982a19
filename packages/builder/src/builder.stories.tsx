import { maps } from '@formwork/maps/react-leaflet';
import { radix } from '@formwork/radix';
import { defineFieldType } from '@formwork/spec';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactNode, useContext, useState } from 'react';
import { expect, fn } from 'storybook/test';
import { LookContext } from '../../../stories/kit/look.ts';
import { Builder, type BuilderProps } from './index.ts';
import { ar } from './locales/ar.ts';
import { de } from './locales/de.ts';
import { es } from './locales/es.ts';
import { fr } from './locales/fr.ts';
import './styles/index.css';

function Host({ value, onChange, plugins = [], ...props }: BuilderProps): ReactNode {
  const { locale, skin } = useContext(LookContext);
  const [definition, setDefinition] = useState(value);
  return (
    <Builder
      locale={locale}
      {...props}
      value={definition}
      onChange={(next) => {
        setDefinition(next);
        onChange(next);
      }}
      plugins={[maps({ tiles: false }), fr, de, es, ar, ...(skin === 'radix' ? [radix()] : []), ...plugins]}
    />
  );
}

export default { title: 'Builder', component: Host, args: { onChange: fn() } } satisfies Meta<typeof Host>;

type Story = StoryObj<typeof Host>;

const ORDER = {
  title: { en: 'Order firewood', fr: 'Commander du bois' },
  layout: 'pages',
  fields: [
    {
      type: 'group',
      label: 'You',
      fields: [
        { name: 'name', type: 'string', label: { en: 'Your name', fr: 'Votre nom' }, width: '1/2' },
        { name: 'email', type: 'email', width: '1/2' },
        { name: 'delivery', type: 'enum', choices: ['I will collect it', 'Bring it to me'] },
      ],
    },
    {
      type: 'group',
      label: 'Your order',
      fields: [
        { name: 'bags', type: 'int', min: 1, width: '1/3' },
        { name: 'price', type: 'number', currency: 'EUR', default: 8.5, readOnly: true, width: '1/3' },
        { name: 'total', type: 'number', currency: 'EUR', compute: 'bags * price', width: '1/3' },
      ],
    },
    {
      type: 'group',
      label: 'Where',
      visibleWhen: "delivery = 'Bring it to me'",
      fields: [{ name: 'place', type: 'point' }],
    },
  ],
};

export const Empty: Story = {};

export const ThreeSteps: Story = { args: { value: ORDER } };

export const OnATablet: Story = { args: { value: ORDER, style: { maxInlineSize: 768 } } };

export const WithMistakes: Story = {
  args: {
    value: [
      { name: 'name', type: 'strng' },
      { name: 'age', type: 'int', min: 'ten' },
      { name: 'reason', type: 'text', visibleWhen: 'agee > 18' },
    ],
  },
  async play({ canvasElement }) {
    await expect(canvasElement.querySelectorAll('[data-mistake]')).toHaveLength(3);
  },
};

const pin = defineFieldType<string>({
  name: 'pin',
  description: 'A code of a few digits',
  input: 'trimmed',
  parameters: [{ name: 'digits', label: 'How many digits', type: 'number', default: 4 }],
  check: (input, _options, context) =>
    typeof input === 'string' && /^\d+$/.test(input) ? input : context.refuse('invalid'),
});

export const APluginsType: Story = {
  name: 'A plugin’s type',
  args: { value: [{ name: 'door_code', type: 'pin' }], plugins: [{ types: [pin] }] },
};

export const JsonSchema: Story = { name: 'A JSON Schema', args: { value: { type: 'object', properties: {} } } };
