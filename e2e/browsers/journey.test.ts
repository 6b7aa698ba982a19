import { fieldTypes } from '@formwork/spec';
import { expect, test } from 'vitest';
import { FIELDS } from './every-type.ts';
import { inEachBrowser } from './harness.ts';

const typed = (type) => `[data-field-type="${type}"]`;
const box = (name, within) => ({ role: 'textbox', name, in: within && typed(within) });
const button = (name, within) => ({ role: 'button', name, in: within && typed(within) });
const near = (...position) => position.map((value) => expect.toSatisfy((found) => Math.abs(found - value) <= 2));

const PNG = { type: 'image/png', size: expect.any(Number), url: expect.stringMatching(/^data:image\/png;base64,/) };

const TEXTS = {
  text: 'Two words',
  password: 'hunter2',
  email: 'ada@example',
  url: 'https://example.org/a',
  uri: 'urn:a',
  filepath: '/srv/a',
  number: '1,234.5',
  decimal: '0.1',
  int: '-7',
  regex: '42',
  json: '{"a": [1]}',
};

async function answerPlainFields(user) {
  for (const [type, text] of Object.entries(TEXTS)) await user.fill(`${typed(type)} :is(input, textarea)`, text);
  // The middle of the slider, then one step up.
  await user.click(`${typed('range')} [type=range]`);
  await user.driver.press('ArrowRight');
  await user.click({ label: 'Boolean' });
}

async function answerPickers(user, browser) {
  await user.click({ label: 'Coffee' });
  // A click on its label focuses the select, and leaves the browser's own pop-up shut.
  await user.fill(`${typed('enum')}:has(select) label`, 'C');
  await user.fill('[role=combobox][placeholder="Type to search"]', '79');
  await user.click({ role: 'option', name: 'Locker 79', in: '[role=listbox]:has([role=option])' });

  for (const label of ['Red', 'Blue']) await user.click({ label });
  if (browser === 'WebKit') {
    // It waits for Tab after each part, and has a 24-hour clock here.
    for (const part of '12 31 2030 12 31 2030 14 30'.split(' ')) {
      await user.driver.press('Tab');
      await user.driver.type(part);
    }
  } else {
    await user.fill(`${typed('date')} label`, '12312030');
    await user.fill(`${typed('datetime')} label`, '123120300230P');
  }
}

async function answerSurvey(user, browser) {
  await user.fill(`${typed('time')} label`, browser === 'WebKit' ? '14' : '0230P');
  if (browser === 'WebKit') {
    await user.driver.press('Tab');
    await user.driver.type('30');
  }
  await user.fill(`${typed('phone')} input`, '+44 20 7946 0000');
  await user.fill(`${typed('color')} input:not([type=color])`, '#ABC');
  await user.click({ label: 'Consent' });
  await user.click(`${typed('rating')} label:nth-child(4)`);
  await user.click(`${typed('matrix')} [role=radiogroup] label:last-child input`);
  await user.click(button('Move Price down', 'ranking'));
}

/** No driver reaches the system's file dialog, so the photo is dropped by a script. */
const DROP_PHOTO = `void Object.assign(document.createElement('canvas'), { width: 80, height: 40 }).toBlob((blob) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([blob], 'a.png', { type: blob.type }));
  document.querySelector('[type=file]').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
})`;

async function answerFiles(user) {
  await user.reach(`${typed('file')} .formwork-drop`);
  await user.driver.evaluate(DROP_PHOTO);
  await expect.poll(() => user.driver.evaluate('document.querySelector(".formwork-file img")?.naturalWidth')).toBe(80);
  const pen = await user.reach(`${typed('signature')} canvas`);
  await user.driver.drag(pen, { x: pen.x + 80, y: pen.y + 20 });
}

async function answerStructures(user) {
  await user.fill(`${typed('mapping')} input[aria-label^=Key]`, 'colour');
  await user.fill(`${typed('mapping')} input[aria-label^=Value]`, 'teal');
  await user.fill({ role: 'combobox', name: 'Predicate', in: typed('triple-pattern') }, 'rdf:ty');
  await user.click({ role: 'option', name: 'rdf:type', in: typed('triple-pattern') });
  await user.fill('.cm-content', 'ASK {}');
  await user.fill(`${typed('oneof')} input`, 't1');
  await user.click(button('Add to Anyof', 'anyof'));
  await user.fill(`${typed('anyof')} input`, 't2');
  for (const label of ['Street', 'City', 'Country']) await user.fill({ label }, `My ${label}`);

  for (const text of ['a', 'b', 'c']) {
    await user.click(button('Add to List', 'list'));
    await expect.poll(() => user.texts(`${typed('list')} input:focus`)).toHaveLength(1);
    await user.driver.type(text);
  }
  await user.click(button('Move List 3 up', 'list'));
  await user.click(button('Remove List 1', 'list'));
}

async function answerShapes(user) {
  async function mapOf(type) {
    await user.reach(`${typed(type)} :is(.formwork-map-place, .formwork-map)`);
    return user.reach(`${typed(type)} .leaflet-container`);
  }
  const centre = await mapOf('point');
  await expect.poll(() => user.texts(`${typed('point')} .formwork-map-land`)).toHaveLength(1);
  await user.driver.click(centre);
  const handle = await user.reach(`${typed('point')} .formwork-map-vertex`);
  // At zoom 10, 728 pixels are a degree of longitude.
  await user.driver.drag(handle, { x: handle.x + 182, y: handle.y });

  await mapOf('polygon');
  await user.click(button('Draw an area', 'polygon'));
  const { x, y } = await mapOf('polygon');
  for (const corner of [
    { x, y },
    { x: x + 100, y },
    { x: x + 100, y: y - 100 },
  ])
    await user.driver.click(corner);
  await user.click(button('Finish', 'polygon'));

  for (const [type, text] of Object.entries({ line: 'LINESTRING (0 0, 1 1)', geojson: 'POINT (3 4)' })) {
    await mapOf(type);
    await user.click(button('Show coordinates', type));
    await user.fill(box('Paste GeoJSON, WKT or coordinates', type), text);
    await user.driver.press('Tab');
    await expect.poll(() => user.texts(`${typed(type)} .formwork-map-vertex`)).not.toEqual([]);
  }
}

async function mendErrors(user) {
  const email = `${typed('email')} input`;
  await user.click('[type=submit]');
  await expect
    .poll(() => user.texts('.formwork-summary a'))
    .toEqual([expect.stringContaining('String'), expect.stringContaining('Email')]);
  const links = await user.texts('.formwork-summary a');
  await user.click({ role: 'link', name: links[1], in: '.formwork-summary' });
  await expect.poll(() => user.state(email)).toEqual({ hasFocus: true, isInView: true });
  await user.driver.press('End');
  await user.driver.type('.org');
  await user.fill('[name=string]', 'Zoë');
  await expect.poll(() => user.texts('.formwork-error')).toEqual([]);
}

test('the journey has a field of every type', () => {
  const used = new Set(FIELDS.map(({ type }) => fieldTypes().get(type)));
  expect([...fieldTypes()].filter(([, type]) => !used.has(type)).map(([name]) => name)).toEqual([]);
});

inEachBrowser((open, browser) => {
  test('every type is answered, the mistakes are mended, and the JSON is sent', async () => {
    const user = await open('every-type');
    await answerPlainFields(user);
    await answerPickers(user, browser);
    await answerSurvey(user, browser);
    await answerFiles(user);
    await answerStructures(user);
    await answerShapes(user);
    await mendErrors(user);
    await user.click('[type=submit]');

    await expect.poll(() => user.driver.evaluate('globalThis.sent')).toBeTypeOf('string');
    expect(JSON.parse(await user.driver.evaluate('globalThis.sent'))).toEqual({
      ...TEXTS,
      string: 'Zoë',
      email: 'ada@example.org',
      number: 1234.5,
      decimal: 0.1,
      int: -7,
      json: { a: [1] },
      range: 6,
      boolean: true,
      enum: 'Coffee',
      select: 'Cedar',
      search: 'Locker 79',
      choices: ['Red', 'Blue'],
      date: '2030-12-31',
      datetime: '2030-12-31T14:30:00',
      time: '14:30:00',
      phone: '+44 20 7946 0000',
      color: '#aabbcc',
      consent: true,
      rating: 4,
      matrix: { Room: 'Good' },
      ranking: ['Quiet', 'Price'],
      file: { ...PNG, name: 'a.png' },
      signature: { ...PNG, name: 'signature.png' },
      mapping: { colour: 'teal' },
      'triple-pattern': { s: '', p: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type', o: '' },
      'sparql-query': 'ASK {}',
      oneof: 't1',
      anyof: ['t2'],
      point: [expect.closeTo(2.25, 2), expect.closeTo(48, 2)],
      line: [
        [0, 0],
        [1, 1],
      ],
      polygon: [[near(0, 0), near(100, 0), near(100, 100), near(0, 0)]],
      geojson: { type: 'Point', coordinates: [3, 4] },
      form: { street: 'My Street' },
      object: { city: 'My City' },
      country: 'My Country',
      list: ['c', 'b'],
    });
  });
});
