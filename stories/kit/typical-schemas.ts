// Schemas as react-jsonschema-form's users, Pydantic, Zod and OpenAPI write them.
/* oxlint-disable unicorn/no-thenable -- `then` is a keyword of JSON Schema */
const text = { type: 'string' };
const orNull = (schema: object, title: string): object => ({ anyOf: [schema, { type: 'null' }], default: null, title });

export const REGISTRATION = {
  title: 'Conference registration',
  description: 'Two days of talks, in May.',
  type: 'object',
  required: ['name', 'email', 'ticket'],
  properties: {
    name: { ...text, title: 'Full name' },
    email: { ...text, format: 'email' },
    phone: text,
    ticket: { ...text, enum: ['early', 'standard', 'student'] },
    tracks: { type: 'array', uniqueItems: true, items: { ...text, enum: ['web', 'data', 'ops'] } },
    experience: { type: 'number', title: 'Share of your week spent coding', minimum: 0, maximum: 1, multipleOf: 0.1 },
    bio: { ...text, title: 'About you' },
    photo: { ...text, format: 'data-url' },
    dinner: { type: 'boolean', title: 'I will come to the dinner' },
  },
  allOf: [
    {
      if: { properties: { ticket: { const: 'student' } } },
      then: { properties: { school: text }, required: ['school'] },
      else: { properties: { company: text } },
    },
    { if: { properties: { dinner: { const: true } } }, then: { properties: { diet: text } } },
  ],
};

export const REGISTRATION_UI = {
  'ui:order': ['name', 'email', 'phone', 'ticket', 'school', 'company', '*'],
  'ui:submitButtonOptions': { submitText: 'Register' },
  phone: { 'ui:options': { inputType: 'tel' } },
  ticket: {
    'ui:enumNames': { early: 'Early bird (sold out)', standard: 'Standard', student: 'Student' },
    'ui:enumDisabled': ['early'],
    'ui:options': { inline: false },
  },
  tracks: { 'ui:widget': 'checkboxes', 'ui:inline': true, items: { 'ui:enumNames': ['Web', 'Data', 'Operations'] } },
  experience: { 'ui:widget': 'range' },
  bio: { 'ui:widget': 'textarea', 'ui:options': { rows: 2 } },
  photo: { 'ui:options': { accept: 'image/*' } },
};

const payment = (title: string, method: string, properties: object): object => ({
  title,
  type: 'object',
  properties: { method: { ...text, const: method, default: method, title: 'Method' }, ...properties },
  required: Object.keys(properties),
});

export const PYDANTIC = {
  $defs: {
    Address: {
      title: 'Address',
      type: 'object',
      properties: { street: { ...text, title: 'Street' }, city: { ...text, title: 'City' } },
      required: ['street', 'city'],
    },
    CardPayment: payment('CardPayment', 'card', { last_four: { ...text, title: 'Last Four' } }),
    BankTransfer: payment('BankTransfer', 'bank', { iban: { ...text, title: 'Iban' } }),
    Priority: { ...text, title: 'Priority', enum: ['low', 'normal', 'high'] },
  },
  title: 'Delivery',
  type: 'object',
  properties: {
    price: {
      title: 'Price',
      anyOf: [
        { type: 'number', minimum: 0 },
        { ...text, pattern: String.raw`^(?!^[-+.]*$)[+-]?0*\d*\.?\d*$` },
      ],
    },
    urgency: { $ref: '#/$defs/Priority', default: 'normal' },
    ordered_at: { ...text, format: 'date-time', title: 'Ordered At' },
    not_before: orNull({ ...text, format: 'time' }, 'Not Before'),
    pickup: { $ref: '#/$defs/Address' },
    drop_off: { anyOf: [{ $ref: '#/$defs/Address' }, { type: 'null' }], default: null },
    payment: {
      title: 'Payment',
      discriminator: { propertyName: 'method', mapping: { card: '#/$defs/CardPayment', bank: '#/$defs/BankTransfer' } },
      oneOf: [{ $ref: '#/$defs/CardPayment' }, { $ref: '#/$defs/BankTransfer' }],
    },
    reference: { title: 'Reference', default: null },
    legacy: { title: 'Legacy', type: 'null', default: null },
  },
  required: ['price', 'ordered_at', 'pickup', 'payment'],
};

const strict = (properties: object, required = Object.keys(properties)): object => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

export const ZOD = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  ...strict(
    {
      displayName: { ...text, minLength: 2 },
      website: { anyOf: [{ ...text, format: 'uri' }, { type: 'null' }] },
      seats: { type: 'integer', exclusiveMinimum: 0, maximum: Number.MAX_SAFE_INTEGER },
      role: { ...text, enum: ['admin', 'editor', 'viewer'], default: 'viewer' },
      tags: { type: 'array', items: text },
      notify: {
        oneOf: [
          strict({ by: { ...text, const: 'email' }, address: { ...text, format: 'email' } }),
          strict({ by: { ...text, const: 'webhook' }, url: { ...text, format: 'uri' } }),
        ],
      },
      limits: { type: 'object', propertyNames: text, additionalProperties: { type: 'number' } },
    },
    ['displayName', 'website', 'seats', 'role', 'tags', 'notify'],
  ),
};

const named = (name: string): object => ({ $ref: `#/components/schemas/${name}` });

export const OPENAPI = {
  title: 'Adoption',
  type: 'object',
  required: ['pet'],
  properties: {
    id: { type: 'integer', format: 'int64', readOnly: true, example: 10 },
    pet: { anyOf: [named('Cat'), named('Dog')], discriminator: { propertyName: 'petType' } },
    owner: { nullable: true, allOf: [named('Person')] },
    collectOn: { ...text, format: 'date', nullable: true },
    status: { ...text, description: 'Where the adoption stands', enum: ['available', 'pending', 'done'] },
  },
  components: {
    schemas: {
      Pet: { type: 'object', required: ['name', 'petType'], properties: { name: text, petType: text } },
      Cat: { allOf: [named('Pet'), { properties: { indoors: { type: 'boolean' } } }] },
      Dog: { allOf: [named('Pet'), { properties: { packSize: { type: 'integer', format: 'int32', minimum: 0 } } }] },
      Person: { type: 'object', required: ['name'], properties: { name: text, email: { ...text, format: 'email' } } },
    },
  },
};
