import { createRef } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { fromJsonSchema } from '../../../json-schema/src/index.ts';
import { Fields, fieldsResolver, useFiles } from '../index.ts';
import '../skin/styles/index.css';
import { fakeStore, photo, pick, pixelsOf, textFile } from '../testing/files.ts';
import { box, button, checkbox, errors, labelled } from '../testing/skin-suite/find.ts';
import { harnessFor } from '../testing/skin-suite/harness.tsx';

const { mount } = harnessFor({ name: 'default', plugins: [] });
const FILE = { name: 'scan', type: 'file' };
const NAME = { name: 'name', type: 'string' };
const STORED = { id: 'old', name: 'old.txt', type: 'text/plain', size: 1 };
const shown = (locator) => expect.element(locator).toBeVisible();
const saveDraft = () => dispatchEvent(new Event('pagehide'));

beforeEach(() => localStorage.clear());

// First, while the hook's code has yet to load.
test('a host’s own widget draws with useFiles', async () => {
  function Bare(props) {
    const { inputProps, items } = useFiles(props);
    return <input {...inputProps} title={items[0]?.status} />;
  }
  const { files, uploads } = fakeStore({ isQuick: true });
  const form = await mount([FILE], { files, widgets: { file: Bare } });
  await pick('Scan', textFile('a.txt'));
  await expect.element(labelled('Scan')).toHaveAttribute('title', 'done');
  expect(await form.submit()).toEqual({ scan: uploads[0].value });
});

test('an upload follows its row, and stops when that is removed', async () => {
  const { files, uploads } = fakeStore();
  const rows = { name: 'rows', type: 'list', item: { type: 'object', fields: [NAME, FILE] } };
  const form = await mount([rows], { files, defaultValues: { rows: [{ name: 'a' }, { name: 'b' }, { name: 'c' }] } });
  await userEvent.upload(labelled('Scan').nth(0), textFile('a.txt'));
  await userEvent.upload(labelled('Scan').nth(2), textFile('c.txt'));
  await button('Move Rows 1 down').click();
  await button('Remove Rows 3').click();
  expect(uploads.map(({ signal }) => signal.aborted)).toEqual([false, true]);
  for (const upload of uploads) upload.finish();
  expect(await form.submit()).toEqual({ rows: [{ name: 'b' }, { name: 'a', scan: uploads[0].value }] });
});

test('an upload stops when its field is hidden or the form is reset', async () => {
  const { files, uploads } = fakeStore();
  const ref = createRef();
  const form = await mount(
    [
      { name: 'skip', type: 'boolean' },
      { ...FILE, visibleWhen: 'not skip' },
    ],
    { files, ref },
  );
  await pick('Scan', textFile('a.txt'));
  await checkbox('Skip').click();
  await checkbox('Skip').click();
  await pick('Scan', textFile('b.txt'));
  ref.current.reset();
  expect(uploads.map(({ signal }) => signal.aborted)).toEqual([true, true]);
  for (const upload of uploads) upload.finish();
  await pick('Scan', textFile('c.txt'));
  uploads[2].fail(new Error('Offline'));
  await shown(button('Retry c.txt'));
  ref.current.reset();
  await expect.element(page.getByRole('listitem')).not.toBeInTheDocument();
  expect(await form.submit()).not.toHaveProperty('scan');
});

test('an upload goes on while another step is shown, and the review has its thumbnail', async () => {
  const { files, uploads } = fakeStore();
  const fields = [NAME, FILE].map((field) => ({ type: 'group', label: 'Step', fields: [field] }));
  const form = await mount({ layout: 'pages', fields }, { files, defaultValues: { name: 'Ada' } });
  await button('Next').click();
  await pick('Scan', await photo('a.png'));
  await button('Back').click();
  await button('Next').click();
  await shown(button('Cancel uploading a.png'));
  await button('Next').click();
  uploads[0].finish();
  await expect.poll(() => form.container.querySelector('dd img')?.naturalWidth).toBe(40);
  expect(await form.submit()).toEqual({ name: 'Ada', scan: uploads[0].value });
});

test.each([
  ['after', [FILE, NAME]],
  ['before', [NAME, FILE]],
])('a definition with a new field %s it starts an unfinished upload again', async (_where, definition) => {
  const { files, uploads } = fakeStore();
  const form = await mount([FILE], { files });
  await pick('Scan', textFile('a.txt'));
  await form.rerender({ definition });
  await expect.poll(() => uploads.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  uploads[1].finish();
  expect(await form.submit()).toEqual({ scan: uploads[1].value });
});

test('a file stays until its replacement has arrived', async () => {
  const { files, uploads } = fakeStore();
  const form = await mount([FILE], { files, defaultValues: { scan: STORED } });
  await pick('Scan', textFile('a.txt'));
  uploads[0].fail({ status: 413 });
  await shown(page.getByText('Too large for the server'));
  await button('Remove a.txt').click();
  expect(await form.submit()).toEqual({ scan: STORED });
});

test('the store is told of an upload that is replaced or removed, and never of a file that came with the record', async () => {
  const { files, uploads } = fakeStore({ isQuick: true });
  const remove = vi.fn().mockRejectedValue(new Error('Offline'));
  const form = await mount([FILE], { files: { ...files, remove }, defaultValues: { scan: STORED } });
  for (const name of ['a.txt', 'b.txt']) {
    await pick('Scan', textFile(name));
    await shown(button(`Remove ${name}`));
  }
  await button('Remove b.txt').click();
  expect(remove.mock.calls).toEqual(uploads.map(({ value }) => [value]));
  expect(await form.submit()).toEqual({});
});

test('maxPixels scales a photo, turns it upright and drops its metadata, before its size is judged', async () => {
  // Orientation 6 is a quarter turn clockwise. The padding stands for a place, and makes the file too large.
  const exif = `Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0${'GPS'.repeat(3000)}`;
  const plain = await photo('a.jpg', 400, 200, 'image/jpeg');
  const marker = Uint8Array.of(0xff, 0xe1, (exif.length + 2) >> 8, (exif.length + 2) & 255);
  const taken = new File([plain.slice(0, 2), marker, exif, plain.slice(2)], 'a.jpg', { type: plain.type });
  const { files, uploads } = fakeStore({ isQuick: true });
  await mount([{ ...FILE, size: '1+', maxPixels: 100, maxBytes: 8000, capture: 'environment' }], { files });
  await pick('Scan', taken, new File(['no photo'], 'b.jpg', { type: plain.type }));
  await expect.poll(errors).toEqual(['“b.jpg” could not be read as a photo. Try a JPEG or a PNG']);
  await expect.element(labelled('Scan')).toHaveAttribute('capture', 'environment');
  await expect.poll(() => uploads.length).toBe(1);
  const { width, height, at } = await pixelsOf(uploads[0].file);
  expect([uploads.length, width, height, at(0.5, 0.1)[0] > 200]).toEqual([1, 50, 100, true]);
  expect(await uploads[0].file.text()).not.toMatch(/Exif|GPS/);
});

test('with no store, a file of up to 1 MB is kept in the record', async () => {
  const form = await mount([FILE]);
  await pick('Scan', textFile('a.txt'));
  await pick('Scan', textFile('b.txt', 1e6 + 1));
  await expect.poll(errors).toEqual(['Scan takes files of up to 1 MB, and “b.txt” is larger']);
  const url = 'data:text/plain;base64,eHg=';
  expect(await form.submit()).toEqual({ scan: { name: 'a.txt', type: 'text/plain', size: 2, url } });
});

test('a draft keeps finished uploads, and reports one that has gone', async () => {
  const definition = [{ ...FILE, size: '1+' }];
  const { files, uploads } = fakeStore();
  const first = await mount(definition, { files, draftKey: 'd' });
  await pick('Scan', textFile('a.txt'), textFile('b.txt'), textFile('c.txt'));
  for (const upload of uploads.slice(0, 2)) upload.finish();
  await shown(button('Remove b.txt'));
  await first.unmount();

  uploads.shift();
  const second = await mount(definition, { files, draftKey: 'd' });
  await expect.poll(errors).toEqual(['Scan: “a.txt” is no longer available. Remove it, and add it again']);
  await button('Remove a.txt').click();
  expect(await second.submit()).toEqual({ scan: [uploads[0].value] });
});

test('a draft’s file that cannot be reached is kept, and blocks nothing', async () => {
  const entries = [{ path: ['scan'], type: 'file', value: STORED }];
  localStorage.setItem('formwork:draft:d', JSON.stringify({ version: 1, step: 0, entries }));
  const form = await mount([FILE], { files: { read: () => Promise.reject(new Error('Offline')) }, draftKey: 'd' });
  await shown(page.getByText('Could not be loaded'));
  expect(await form.submit()).toEqual({ scan: STORED });
});

test('a file that the draft has no room for costs no other answer', async () => {
  let saved = null;
  function setItem(_key, text) {
    if (text.length > 1000) throw new DOMException('Full', 'QuotaExceededError');
    saved = text;
  }
  await mount([FILE, NAME], { draftKey: 'd', draftStorage: { getItem: () => saved, setItem, removeItem() {} } });
  await pick('Scan', textFile('a.txt', 2000));
  await box('Name').fill('Ada');
  saveDraft();
  await shown(page.getByText('no room for some files', { exact: false }));
  expect(saved).toContain('Ada');
});

test.each([true, false])('no address in a record is linked or fetched (readOnly: %s)', async (readOnly) => {
  const image = { name: 'a.png', type: 'image/png', size: 1 };
  const urls = ['javascript:alert(1)', `${location.origin}/pixel.png`];
  const scan = [...urls.map((url) => ({ ...image, url })), { ...image, id: urls[0], url: urls[1] }];
  const read = vi.fn(async ({ id }) => id);
  const form = await mount([{ ...FILE, size: '1+' }], { readOnly, files: { read }, defaultValues: { scan } });
  await button('Download a.png').click();
  await shown(page.getByText('Could not be loaded', { exact: true }));
  expect(form.container.querySelectorAll('[href], [src]')).toHaveLength(0);
  expect(read.mock.lastCall[0]).toEqual({ ...image, id: urls[0] });
});

test('a data-url reads as its name, and is saved as plain bytes', async () => {
  const made = vi.spyOn(URL, 'createObjectURL');
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockReturnValue();
  onTestFinished(() => vi.restoreAllMocks());
  const definition = fromJsonSchema({ type: 'object', properties: { scan: { type: 'string', format: 'data-url' } } });
  await mount(definition, { readOnly: true, defaultValues: { scan: 'data:text/html;name=a%2Bb.html;base64,aGk=' } });
  await button('Download a+b.html').click();
  await expect.poll(() => click.mock.contexts[0]?.download).toBe('a+b.html');
  const [blob] = made.mock.lastCall;
  expect([blob.type, await blob.text()]).toEqual(['application/octet-stream', 'hi']);
});

test('a host’s own submit waits for the uploads of <Fields>, and is stopped by one that fails', async () => {
  const { files, uploads } = fakeStore();
  const definition = [FILE];
  const resolver = fieldsResolver(definition);
  const onSubmit = vi.fn();
  function Host() {
    const form = useForm({ resolver });
    return (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
          <Fields definition={definition} files={files} />
          <button>Save</button>
        </form>
      </FormProvider>
    );
  }
  await render(<Host />);
  await pick('Scan', textFile('a.txt'));
  await button('Save').click();
  uploads[0].fail(new Error('Offline'));
  await button('Retry a.txt').click();
  await button('Save').click();
  uploads[1].finish();
  await expect.poll(() => onSubmit.mock.calls).toEqual([[{ scan: uploads[1].value }]]);
});
