import { describe, expect, test } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { fakeStore, photo, pixelsOf, textFile, transferOf } from '../files.ts';
import { box, button, errors, labelled } from './find.ts';

const WORD = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

/** As a drop, since a picker would work out each file's type anew. */
async function drop(...files) {
  await expect.element(labelled('Doc')).toBeInTheDocument();
  const dataTransfer = transferOf(...files);
  labelled('Doc')
    .element()
    .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
}

/** An icon of one clear PNG. */
async function clearIcon() {
  const canvas = new OffscreenCanvas(16, 16);
  canvas.getContext('2d').fillRect(0, 0, 4, 4);
  const png = await canvas.convertToBlob();
  const head = new Uint16Array([0, 1, 1, 16 + 16 * 256, 0, 1, 32, png.size, 0, 22, 0]);
  return new File([head, png], 'logo.ico', { type: 'image/x-icon' });
}

export function describeMessyFiles({ mount }) {
  async function mountDoc(more, props = {}) {
    const store = fakeStore({ isQuick: true });
    return { ...store, ...(await mount([{ name: 'doc', type: 'file', ...more }], { files: store.files, ...props })) };
  }

  describe('files as they really come', () => {
    test.each([
      ['list.csv', 'application/vnd.ms-excel', 'text/csv', 'text/csv'],
      ['IMG_1.HEIC', '', 'image/*', 'image/heic'],
      ['all.zip', 'application/x-zip-compressed', 'application/zip', 'application/zip'],
      ['list.csv', 'application/vnd.ms-excel', '.csv', 'application/vnd.ms-excel'],
    ])('%s of type “%s” is taken as %s', async (name, type, accept, sent) => {
      const form = await mountDoc({ accept });
      await drop(new File(['a,b'], name, { type }));
      expect((await form.submit()).doc).toMatchObject({ name, type: sent });
    });

    test.each([
      ['IMG_1', ''],
      ['IMG_1.jpg', 'application/octet-stream'],
      ['IMG_1.gif', 'image/gif'],
    ])('a photo called %s, of type “%s”, is written anew', async (name, type) => {
      const form = await mountDoc({ accept: 'image/*', maxPixels: 20 });
      await drop(new File([await photo('', 40, 20, 'image/jpeg'), 'GPS'], name, { type }));
      expect((await form.submit()).doc.type).toBe('image/jpeg');
      expect((await pixelsOf(form.uploads[0].file)).width).toBe(20);
      expect(await form.uploads[0].file.text()).not.toContain('GPS');
    });

    test.each([
      ['image/*', [0, 0, 0, 0]],
      ['.ico,.jpg', [255, 255, 255, 255]],
    ])('what is clear does not turn black under %s', async (accept, pixel) => {
      const form = await mountDoc({ accept, maxPixels: 100 });
      await drop(await clearIcon());
      await form.submit();
      expect((await pixelsOf(form.uploads[0].file)).at(0.9, 0.9)).toEqual(pixel);
    });

    test('an empty file and a repeated one are refused, and leave their places to a namesake', async () => {
      const form = await mountDoc({ size: '2-' });
      const namesake = new File(['yy'], 'a.txt', { type: 'text/plain' });
      await drop(textFile('none.txt', 0), textFile('a.txt'), textFile('a.txt'), namesake);
      await expect
        .poll(errors)
        .toEqual(['“none.txt” is empty, or is a folder. Add the files themselves', '“a.txt” has already been added']);
      await expect.poll(() => form.uploads.length).toBe(2);
      expect((await form.submit()).doc).toHaveLength(2);
    });

    test('a photo that is not what its name says is turned into a type that is taken', async () => {
      const form = await mountDoc({ accept: 'image/jpeg,image/png', maxPixels: 20 });
      await drop(new File([await photo('', 40, 20, 'image/webp')], 'a.jpg', { type: 'image/jpeg' }));
      expect((await form.submit()).doc).toMatchObject({ name: 'a.jpg', type: 'image/jpeg' });
    });

    test('a file that is refused on a closer look cancels no upload', async () => {
      const { files, uploads } = fakeStore();
      await mountDoc({ accept: '.txt' }, { files });
      await drop(textFile('a.txt'));
      await drop(new File(['words'], 'README'));
      await expect.poll(errors).toEqual(['Doc takes only TXT, and “README” is of another type']);
      expect(uploads.map(({ signal }) => signal.aborted)).toEqual([false]);
    });

    test('Remove takes the one that was meant of two that are alike', async () => {
      const [a, b] = ['a', 'b'].map((id) => ({ id, name: `${id}.txt`, type: 'text/plain', size: 2 }));
      const form = await mountDoc({ size: '5-' }, { defaultValues: { doc: [a, b, a] } });
      await button('Remove a.txt').first().click();
      expect(await form.submit()).toEqual({ doc: [b, a] });
    });

    test('types are named in words', async () => {
      await mountDoc({ accept: `image/*,${WORD},.pdf` });
      await expect.element(page.getByText('pictures, DOCX, PDF')).toBeVisible();
      await drop(textFile('a.txt'));
      await expect.poll(errors).toEqual(['Doc takes only pictures, DOCX, PDF, and “a.txt” is of another type']);
    });

    test.each(['failed', 'was still on its way'])('after a reload, an upload that %s is reported', async (how) => {
      localStorage.clear();
      const { files, uploads } = fakeStore();
      const first = await mountDoc({}, { files, draftKey: 'd' });
      await drop(textFile('a.txt'));
      await expect.poll(() => uploads.length).toBe(1);
      if (how === 'failed') uploads[0].fail(new Error('Offline'));
      await expect.poll(() => Object.values(localStorage).join()).toContain('a.txt');
      const saved = Object.entries(localStorage);
      await first.unmount();
      for (const [key, text] of saved) localStorage.setItem(key, text);

      const second = await mountDoc({}, { draftKey: 'd' });
      await expect.poll(errors).toContain('Doc: “a.txt” is no longer available. Remove it, and add it again');
      await drop(textFile('a.txt'));
      expect((await second.submit()).doc.name).toBe('a.txt');
    });
  });

  describe('a signature', () => {
    async function stroke(canvas, from, to) {
      const { left, top, width, height } = canvas.getBoundingClientRect();
      const at = (x) => ({ x: left + x * width, y: top + height * 0.15 });
      await commands.mouseDrag(at(from), at(to));
    }

    test('that is drawn after typing is sent in its place, and the pad goes on', async () => {
      const form = await mountDoc({ type: 'signature' });
      await box('Or type your name').fill('MMMMMMMM');
      const canvas = form.container.querySelector('canvas');
      await stroke(canvas, 0.1, 0.4);
      await stroke(canvas, 0.6, 0.9);
      await expect.element(box('Or type your name')).toHaveValue('');
      await form.submit();
      const { at } = await pixelsOf(form.uploads.at(-1).file);
      const hasInk = (x, y) =>
        Array.from({ length: 20 }, (_, step) => at(x, y + step / 400)).some(([red]) => red < 200);
      expect([hasInk(0.2, 0.125), hasInk(0.7, 0.125)]).toEqual([true, true]);
      expect(Array.from({ length: 20 }, (_, step) => hasInk(0.4 + step / 100, 0.5))).not.toContain(true);
    });

    test('is more than a dot', async () => {
      const form = await mountDoc({ type: 'signature', required: true });
      await box('Or type your name').fill('.');
      await expect.element(page.getByText('That is too little for a signature')).toBeVisible();
      await box('Or type your name').fill('Ada');
      await userEvent.click(form.container.querySelector('canvas'));
      await expect.element(box('Or type your name')).toHaveValue('Ada');
      await button('Clear Doc').click();
      await userEvent.click(form.container.querySelector('canvas'));
      await expect.element(page.getByText('That is too little for a signature')).toBeVisible();
      await form.press();
      await expect.poll(errors).toEqual(['Doc is required']);
      await stroke(form.container.querySelector('canvas'), 0.1, 0.4);
      expect((await form.submit()).doc.name).toBe('signature.png');
    });
  });
}
