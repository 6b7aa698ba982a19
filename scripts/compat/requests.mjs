// What is said to a release's server when it is frozen. Leave out whatever it is known to answer wrongly.
const as = (name, more) => ({ authorization: `Bearer {{${name}}}`, ...more });
const owner = as('owner');
const guest = as('guest');
const tokenOf = (name) => ({
  [name]: 'body.token',
  [`${name}Id`]: 'body.credentials.id',
  [`${name}Key`]: 'body.credentials.key',
});
const say = (line, headers, body, more) => {
  const [method, path] = line.split(' ');
  return { method, path: `/v1${path}`, headers, body, ...more };
};
/** For an answer that may grow or be reworded: only these of its members are promised. */
const only = (...members) => ({ only: members });

const definition = {
  title: 'Trees',
  description: 'In the town',
  fields: [
    { name: 'name', type: 'string' },
    { name: 'kind', type: 'enum', choices: ['oak', 'elm'] },
    { name: 'height', type: 'int', min: 1, required: false },
    { name: 'at', type: 'point', required: false },
    { name: 'pin', type: 'password', required: false },
  ],
};
const oak = { name: 'Chêne', kind: 'oak', height: '12', at: [2.35, 48.85], pin: 'hunter2' };
const elm = { name: 'Elm, "old"', kind: 'elm', at: [-0.1, 51.5] };
const book = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  type: 'object',
  properties: { pages: { type: 'integer' } },
};
const records = '/models/trees/records';

const claim = {
  title: 'Claims',
  fields: [
    { name: 'who', type: 'string' },
    { name: 'seen', type: 'date' },
    { name: 'stars', type: 'rating' },
    { name: 'paid', type: 'boolean', required: false },
    { name: 'receipt', type: 'file', accept: 'text/plain', maxBytes: 20, required: false },
    { name: 'lines', type: 'object', size: '1+', fields: [{ name: 'price', type: 'number' }] },
    { name: 'total', type: 'number', compute: 'sum(lines.price)' },
  ],
};
const ada = { who: 'Ada', seen: '2030-01-02', stars: 4, paid: true, lines: [{ price: 0.1 }, { price: 0.2 }] };
const bo = { who: 'Bo', seen: '2030-01-05', stars: 2, paid: false, lines: [{ price: 7 }] };
const claims = '/models/claims/records';
const upload = 'POST /models/claims/files?field=receipt&name=taxi.txt';
const text = as('owner', { 'content-type': 'text/plain' });
const receipt = { id: '{{receipt}}', name: 'taxi.txt', type: 'text/plain', size: 6 };
const WORKBOOK = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const where = (formula) => `where=${encodeURIComponent(formula)}`;

export const REQUESTS = [
  say('GET /', {}, undefined, only('url')),
  say('GET /health'),
  ...['fields', 'openapi.json', 'spore', 'docs'].map((page) => say(`GET /${page}`, {}, undefined, only())),
  say('GET /nowhere'),
  say('OPTIONS /models', { origin: 'https://app.example.org', 'access-control-request-method': 'POST' }),

  say('POST /tokens', {}, undefined, { keep: tokenOf('owner') }),
  say('POST /tokens', { authorization: 'Token open sesame' }, undefined, { keep: tokenOf('guest') }),
  say('POST /tokens', { authorization: 'Token open sesame' }),
  say('GET /token', owner),
  say('GET /token'),
  say('GET /models', { authorization: 'Bearer wrong' }),

  say('PUT /models/trees', owner, { definition, records: [{ id: 'elm', ...elm }] }),
  say('GET /models', { ...owner, origin: 'https://app.example.org' }),
  say('GET /models/trees/definition'),
  say('GET /models/trees/definition', guest),
  say('GET /models/trees/definition', owner, undefined, { keep: { definitionTag: 'headers.etag' } }),
  ...[1, 2].map(() =>
    say('PUT /models/trees/definition', as('owner', { 'if-match': '"{{definitionTag}}"' }), {
      ...definition,
      title: 'Old trees',
    }),
  ),
  say('PUT /models/trees/definition', owner, { fields: [{ name: 'a', type: 'nothing' }] }),
  say('GET /models/trees/schema', owner, undefined, only('type', 'required')),
  say('PUT /models/trees/permissions', owner, { '{{ownerId}}': ['ALL'], Everyone: ['read_definition'] }),
  say('PATCH /models/trees/permissions', owner, { Authenticated: ['create_record', 'read_own_records'] }),
  say('GET /models/trees/permissions', owner),

  say(`POST ${records}`, as('guest', { 'validate-only': 'true' }), oak),
  say(`POST ${records}`, as('guest', { 'idempotency-key': 'oak' }), oak, { keep: { oak: 'body.id' } }),
  say(`POST ${records}`, as('guest', { 'idempotency-key': 'oak' }), oak),
  say(`POST ${records}`, guest, { kind: 'ash', height: 0 }),
  say(`POST ${records}`, guest, '{"name": '),
  say(`GET ${records}`, guest),
  say(`GET ${records}/elm`, guest),
  say(`GET ${records}/missing`, owner),
  say(`GET ${records}/elm`, owner, undefined, { keep: { elmTag: 'headers.etag' } }),
  say(`PATCH ${records}/elm`, as('owner', { 'if-match': '"{{elmTag}}"' }), { height: 30 }),
  say(`PUT ${records}/elm`, as('owner', { 'if-match': '"{{elmTag}}"' }), elm),
  say(`DELETE ${records}/elm`, as('owner', { 'if-match': '"{{elmTag}}"' })),
  say(`PUT ${records}/young`, owner, { name: 'Young oak', kind: 'oak' }),

  say(`GET ${records}?limit=2`, owner, undefined, { keep: { cursor: 'body.next' } }),
  say(`GET ${records}?limit=2&cursor={{cursor}}`, owner),
  ...['order=desc', 'q=CHENE', 'q=hunter2', 'bbox=-1,51,0,52', 'limit=many'].map((query) =>
    say(`GET ${records}?${query}`, owner),
  ),
  say(`GET ${records}`, as('owner', { accept: 'text/csv' })),
  say(`GET ${records}`, as('owner', { accept: 'application/geo+json' })),
  say('GET /models/trees/counts', owner),
  say('GET /models/trees/counts?q=elm&bbox=-1,51,0,52', owner),
  say('GET /models/trees/search/', owner),
  say('POST /models/trees/search/', owner, {}),
  say('GET /models/trees', owner),

  say('POST /models', { 'idempotency-key': 'books' }, { definition: book }, { keep: { books: 'body.id' } }),
  say('POST /models', { 'idempotency-key': 'books' }, { definition: book }),
  say('PUT /models/{{books}}/records/a', {}, { pages: '1' }),
  say('PUT /models/{{books}}/records/a', {}, { pages: 1 }),
  say('GET /models/{{books}}/records'),

  say('PUT /models/claims/definition', as('owner', { 'if-none-match': '*' }), claim),
  say('PUT /models/claims/definition', as('owner', { 'if-none-match': '*' }), claim),
  say(upload, text, 'Taxi 7', { keep: { receipt: 'body.id' } }),
  say(upload, text, 'More than twenty bytes of it'),
  say(upload, text, '%PDF-1.7\n'),
  say(upload, guest, 'Taxi 7'),
  say(`PUT ${claims}/ada`, as('owner', { 'time-zone': 'Europe/Paris' }), ada),
  say(`PUT ${claims}/ada`, as('owner', { 'time-zone': 'Nowhere' }), ada),
  say(`PUT ${claims}/bo`, owner, { ...bo, receipt }),
  say(`POST ${claims}`, owner, { ...bo, receipt }),
  say('GET /models/claims/files/{{receipt}}', owner),
  say('GET /models/claims/files/{{receipt}}', guest),
  say('GET /models/claims/files', owner, undefined, only()),
  say(`GET ${claims}/bo?meta=true`, owner, undefined, { keep: { time: 'body.created' } }),
  ...[where('total = 0.3'), where('totl > 1'), 'since=2020-01-01&total=true', 'until=2020-01-01&time_zone=UTC'].map(
    (query) => say(`GET ${claims}?${query}`, owner),
  ),
  say(`GET ${claims}`, as('owner', { accept: 'text/csv' })),
  say(`GET ${claims}?locale=fr`, as('owner', { accept: WORKBOOK }), undefined, only()),
  say('GET /models/claims/counts?include=tallies,histograms,usage', owner),
  say(`GET /models/claims/counts?include=total&${where('paid')}`, owner),
  say(`DELETE ${claims}`, as('owner', { 'validate-only': 'true' })),
  say(`PATCH ${claims}/bo`, owner, { receipt: null }),
  say('GET /models/claims/files/{{receipt}}', owner),
  say('DELETE /models/claims', owner),

  say(`DELETE ${records}/young`, owner),
  say(`DELETE ${records}?q=elm`, owner),
  say(`DELETE ${records}`, owner),
  say(`GET ${records}`, owner),
  say('DELETE /models/trees', guest),
  say('DELETE /models/trees', owner),
  say('GET /models/trees', owner),
  say('DELETE /tokens/{{ownerId}}', owner),
  say('GET /token', owner),
];
