const field = (type: string, more?: object) => ({ name: type, type, ...more });

/** A field of each type, named after it. */
export const FIELDS = [
  { type: 'annotation', label: 'One of everything' },
  field('string', { required: true }),
  ...['text', 'password', 'email', 'url', 'uri', 'filepath', 'number', 'decimal', 'int'].map((type) => field(type)),
  field('regex', { regex: '\\d+' }),
  field('range', { min: 0, max: 10 }),
  field('boolean'),
  field('enum', { choices: ['Tea', 'Coffee'] }),
  field('enum', { name: 'select', choices: ['Ash', 'Birch', 'Cedar', 'Elm', 'Fir'] }),
  field('enum', { name: 'search', choices: Array.from({ length: 80 }, (_, index) => `Locker ${index}`) }),
  field('choices', { choices: ['Red', 'Green', 'Blue'] }),
  ...['date', 'datetime', 'json', 'mapping', 'triple-pattern', 'sparql-query'].map((type) => field(type)),
  ...['time', 'phone', 'color', 'consent', 'rating'].map((type) => field(type)),
  field('matrix', { rows: ['Room'], choices: ['Poor', 'Good'] }),
  field('ranking', { choices: ['Price', 'Quiet'] }),
  field('oneof', { model: 'towns' }),
  field('anyof', { model: 'towns' }),
  ...['point', 'line'].map((type) => field(type)),
  field('polygon', { gps: false }),
  field('geojson'),
  field('form', { fields: [{ name: 'street', type: 'string' }] }),
  field('object', { fields: [{ name: 'city', type: 'string' }] }),
  { type: 'group', label: 'Group', fields: [{ name: 'country', type: 'string' }] },
  field('list', { item: { type: 'string' } }),
];
