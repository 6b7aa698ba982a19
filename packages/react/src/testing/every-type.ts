const PARAMETERS = {
  regex: { regex: '\\d' },
  range: { min: 0, max: 9 },
  enum: { choices: ['a', 'b'] },
  choices: { choices: ['a', 'b'] },
  matrix: { rows: ['near', 'far'], choices: ['low', 'high'] },
  ranking: { choices: ['first', 'second'] },
  oneof: { model: 'm' },
  anyof: { model: 'm' },
};

/** A valid value for each type that holds one. */
export const EVERY_VALUE = {
  string: ' two\nlines ',
  text: 'a\r\nb',
  password: 'p',
  email: 'zoë@bücher.example',
  url: 'http://example.org',
  uri: 'urn:a',
  filepath: '../a',
  regex: '1',
  number: 1e21,
  decimal: 0.1 + 0.2,
  int: 0,
  range: 3,
  boolean: false,
  enum: 'b',
  choices: ['b', 'a'],
  date: '2024-02-29',
  datetime: '2024-02-29T00:30:12.345+14:00',
  time: '09:05:30',
  phone: '+44 (0)20 7946 0958',
  color: '#0f766e',
  consent: true,
  rating: 4,
  matrix: { far: 'low', near: 'high' },
  ranking: ['second', 'first'],
  file: { id: 'f1', name: 'a <b>.pdf', type: 'application/pdf', size: 1200 },
  signature: { id: 'f2', name: 'signature.png', type: 'image/png', size: 800 },
  json: JSON.parse('{"__proto__": {"a": null}, "constructor": 1}'),
  mapping: { 'a.b': '', 1: 'x' },
  'triple-pattern': { s: '*', p: 'rdf:type', o: '<urn:b>' },
  'sparql-query': 'ASK {}',
  oneof: 'x',
  anyof: ['x'],
  point: [1, 2, 3],
  line: [
    [0, 0],
    [1, 1],
  ],
  polygon: [
    [
      [0, 0],
      [4, 0],
      [4, 4],
      [0, 0],
    ],
  ],
  geojson: { type: 'MultiPoint', coordinates: [[1, 2]], bbox: [1, 2, 1, 2] },
  list: [0, false, '', null, '12'],
};

const simple = Object.keys(EVERY_VALUE).map((type) => ({ name: type, type, hint: 'A hint', ...PARAMETERS[type] }));

export const EVERY_TYPE = {
  title: 'Every type',
  fields: [
    { type: 'annotation', label: '<b>Text</b>' },
    { type: 'group', label: 'All', fields: simple },
    {
      name: 'rows',
      type: 'object',
      size: '1+',
      required: false,
      fields: [{ name: 'pick', type: 'enum', choices: ['a', 'b', 'c', 'd', 'e'] }],
    },
  ],
};
