import { createHash } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { onBothEngines, serverFor } from '../../testing/harness.ts';
import { columnName, escapeXml } from './cells.ts';
import { WORKBOOK_TYPE } from './parts.ts';
import { writeWorkbook } from './workbook.ts';

const optional = (fields) => fields.map((field) => ({ required: false, ...field }));
const listOf = (name, label, fields) => ({
  name,
  label,
  type: 'list',
  required: false,
  item: { type: 'object', fields: optional(fields) },
});
const times = (length, make) => Array.from({ length }, (_, n) => make(n));

test('what XML cannot hold is spelt out, and so is what looks like that', () => {
  expect(escapeXml('<a&"b">\r\n\t🌳')).toBe('&lt;a&amp;&quot;b&quot;&gt;&#13;\n\t🌳');
  expect(escapeXml('\0\v\ud800\uffff')).toBe('_x0000__x000B__xD800__xFFFF_');
  expect(escapeXml('_x000D_ _x000D\u0001 _x00')).toBe('_x005F_x000D_ _x005F_x000D_x0001_ _x00');
  expect([0, 25, 26, 701, 702, 16_383].map(columnName)).toEqual(['A', 'Z', 'AA', 'ZZ', 'AAA', 'XFD']);
});

test('a sheet takes 1,048,575 rows under its header, and gives no byte if there is one more', async () => {
  const sheets = [{ index: 0, name: 'Rooms', start: '' }];
  let sent = 0;
  async function write(count) {
    async function* slices() {
      yield [Array(count).fill([0, ''])];
    }
    for await (const { length } of writeWorkbook(sheets, slices())) sent += length;
  }
  await expect(write(1_048_576)).rejects.toThrow('“Rooms” would have more than the 1,048,576 rows');
  expect(sent).toBe(0);
  await write(1_048_575);
  expect(sent).toBeGreaterThan(0);
}, 30_000);

onBothEngines((engine) => {
  const types = [{ name: 'grams', check: (input) => input, scale: 'number', toText: (value) => `${value} g` }];
  const { call, model, url } = serverFor(engine, { plugins: [{ types }] });
  const download = (path, query = '') =>
    fetch(`${url()}/v1${path}/records?${query}`, { headers: { accept: WORKBOOK_TYPE } });
  async function read(path, query) {
    const response = await download(path, query);
    expect([response.status, response.headers.get('content-type')]).toEqual([200, WORKBOOK_TYPE]);
    const bytes = Buffer.from(await response.arrayBuffer());
    const sheets = Object.fromEntries(
      (await readWorkbook(bytes, { trim: false })).map(({ sheet, data }) => [sheet, data]),
    );
    return {
      sheets,
      link: response.headers.get('link'),
      xml: Object.values(unzipSync(bytes))
        .map((part) => strFromU8(part))
        .join(''),
    };
  }

  test.each([
    [{ type: 'decimal', unit: 'm' }, -2.5, -2.5],
    [{ type: 'rating' }, 4, 4],
    [{ type: 'grams' }, 40, 40],
    [{ type: 'int' }, 999_999_999_999_999, 999_999_999_999_999],
    [{ type: 'int' }, 1_234_567_890_123_456, '1234567890123456'],
    [{ type: 'boolean' }, false, false],
    [{ type: 'date' }, '1900-03-01', new Date('1900-03-01')],
    [{ type: 'date' }, '1899-12-31', '1899-12-31'],
    [{ type: 'datetime' }, '2030-06-01T12:00:00', new Date('2030-06-01T12:00Z')],
    [{ type: 'datetime' }, '2030-06-01T12:00:00-04:00', new Date('2030-06-01T18:00Z')],
    [{ type: 'string' }, '007', '007'],
    [{ type: 'text' }, '=1+1\r\n<b> & 🌳', '=1+1\r\n<b> & 🌳'],
    [{ type: 'enum', choices: [{ value: 1, label: { en: 'One', fr: 'Un' } }] }, 1, 'Un'],
    [{ type: 'enum', choices: [10, 20] }, 20, 20],
    [{ type: 'choices', choices: ['a', { value: 'b', label: 'Bee' }] }, ['a', 'b'], 'a, Bee'],
    [{ type: 'list', item: { type: 'string' } }, ['a', 'b'], 'a; b'],
    [{ type: 'point' }, [2.35, 48.85], '[2.35,48.85]'],
  ])('%j holding %j is the cell %j', async (field, a, cell) => {
    const path = await model([{ name: 'a', label: { en: 'It', fr: 'Ça' }, ...field }], { records: [{ id: 'r', a }] });
    const { sheets, xml } = await read(path, 'locale=fr&time_zone=Europe/Paris');
    expect(sheets.Records).toEqual([
      ['id', 'Ça'],
      ['r', cell],
    ]);
    expect(xml).not.toContain('<f>');
  });

  test('objects are columns, lists of them are sheets, and passwords are nowhere', async () => {
    const pin = { name: 'pin', type: 'password' };
    const fields = optional([
      pin,
      { name: 'copy', type: 'string', compute: 'pin' },
      { name: 'created', label: 'Created', type: 'string' },
      { name: 'home', label: 'Home', type: 'object', fields: [{ name: 'town', label: 'Town', type: 'string' }, pin] },
      { name: 'stay', label: 'Stay', type: 'matrix', rows: ['Food', 'Bed'], choices: [{ value: 1, label: 'Good' }] },
      listOf('rooms', 'Rooms', [
        { name: 'id', label: 'id', type: 'int' },
        pin,
        listOf('beds', 'Beds', [{ name: 'size', label: 'Size', type: 'int' }]),
      ]),
    ]);
    const rooms = [
      { id: 7, pin: 'hunter2' },
      { id: 8, beds: [{ size: 90 }, { size: 140 }] },
    ];
    const record = {
      id: 'r',
      pin: 'hunter2',
      created: 'by hand',
      home: { town: 'Ayr', pin: 'hunter2' },
      stay: { Bed: 1 },
      rooms,
    };
    const { sheets, xml } = await read(await model(fields, { records: [record] }), 'meta=true');
    expect(sheets).toEqual({
      Records: [
        ['id', 'created', 'updated', 'Created (created)', 'Home / Town', 'Stay / Food', 'Stay / Bed'],
        ['r', expect.any(Date), expect.any(Date), 'by hand', 'Ayr', null, 'Good'],
      ],
      Rooms: [
        ['id', 'Rooms #', 'id (id)'],
        ['r', 1, 7],
        ['r', 2, 8],
      ],
      Beds: [
        ['id', 'Rooms #', 'Beds #', 'Size'],
        ['r', 2, 1, 90],
        ['r', 2, 2, 140],
      ],
    });
    expect(xml).not.toContain('hunter2');
  });

  test('sheets get names that Excel takes', async () => {
    const long = `${'x'.repeat(30)}🌳`;
    const labels = ["'a/b: [c]?'", 'records', 'History', long, long, long, '***', 'R&D'];
    const path = await model(labels.map((label, n) => listOf(`l${n}`, label, [{ name: 'a', type: 'int' }])));
    expect(Object.keys((await read(path)).sheets)).toEqual([
      'Records',
      'a b c',
      'records (2)',
      'History (2)',
      'x'.repeat(30),
      `${'x'.repeat(27)} (2)`,
      `${'x'.repeat(27)} (3)`,
      'Records (3)',
      'R&D',
    ]);
  });

  test('a JSON Schema that holds itself has an end', async () => {
    const definition = {
      type: 'object',
      properties: { n: { type: 'number' }, parts: { type: 'array', items: { $ref: '#' } } },
    };
    const records = [{ id: 'r', n: 1, parts: [{ n: 2, parts: [{ n: 3, parts: [{ n: 456 }] }] }] }];
    const { json } = await call('POST', '/models', { body: { definition, records } });
    const { sheets, xml } = await read(`/models/${json.id}`);
    expect(sheets.Records[1].slice(0, 2)).toEqual(['r', 1]);
    expect(xml).toContain('456');
  });

  test('one that is too large for memory comes whole, and can be filtered and paged', async () => {
    const noise = (n) => createHash('shake256', { outputLength: 3000 }).update(String(n)).digest('base64');
    const records = times(600, (n) => ({ id: `r${n}`, n, text: noise(n) }));
    const path = await model(
      [
        { name: 'n', type: 'int' },
        { name: 'text', type: 'text' },
      ],
      { records },
    );
    expect((await read(path)).sheets.Records.slice(1)).toEqual(records.map(Object.values));
    const first = await read(path, 'where=n>596&limit=2');
    const second = await read(path, /\?(.*)>/.exec(first.link)[1]);
    expect([first, second].map(({ sheets }) => sheets.Records.slice(1).map(([id]) => id))).toEqual([
      ['r597', 'r598'],
      ['r599'],
    ]);
    expect(second.link).toBeNull();
  });

  test('what Excel cannot hold is an error, however late it comes', async () => {
    const records = [
      ...times(600, () => ({ a: 'x' })),
      { a: 'x'.repeat(32_767) },
      { id: 'long', a: 'x'.repeat(32_768) },
    ];
    const path = await model([{ name: 'a', label: 'Story', type: 'text' }], { records });
    const response = await download(path);
    expect([response.status, (await response.json()).errors[0]]).toMatchObject([
      422,
      {
        code: 'cell_too_long',
        description: expect.stringContaining('“Story” has 32,768 characters in the record “long”'),
      },
    ]);
    expect((await read(path, 'where=length(a)<32768')).sheets.Records).toHaveLength(602);

    const wide = await model(
      times(17, (n) => ({ name: `m${n}`, type: 'matrix', rows: times(1000, String), choices: [1] })),
    );
    expect((await (await download(wide)).json()).errors[0].code).toBe('too_many_columns');
  });
});
