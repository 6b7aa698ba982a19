import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../axe.ts';
import { fakeStore, photo, pick, pixelsOf, textFile, transferOf } from '../files.ts';
import { announced, box, button, errors, labelled } from './find.ts';

export function describeFiles({ mount }) {
  describe('files', () => {
    test('an upload shows its progress, is waited for, fails on its field and is retried', async () => {
      const { files, uploads, reads } = fakeStore();
      const form = await mount([{ name: 'photo', type: 'file' }], { files });
      await pick('Photo', await photo('a.png'));
      await expect.poll(announced).toBe('Uploading a.png');
      uploads[0].onProgress(0.4);
      await expect.element(page.getByRole('progressbar', { name: 'Uploading a.png' })).toHaveAttribute('value', '0.4');
      await expect.poll(() => form.container.querySelector('img')?.naturalWidth).toBe(40);

      await form.press();
      await expect.poll(announced).toBe('Waiting for files to finish uploading…');
      uploads[0].fail(new Error('Offline'));
      await expect.poll(errors).toEqual(['Photo: “a.png” could not be uploaded. Try again, or remove it']);
      expect(form.onSubmit).not.toHaveBeenCalled();
      expect(await violations(form.container)).toEqual([]);

      await button('Retry a.png').click();
      await expect.element(labelled('Photo')).toHaveFocus();
      button('Cancel uploading a.png').element().focus();
      uploads[1].finish();
      await expect.element(button('Remove a.png')).toHaveFocus();
      expect(await form.submit()).toEqual({ photo: uploads[1].value });
      expect([uploads[1].field, reads]).toEqual([['photo'], []]);
    });

    test('dropped and pasted files keep their order, and one that is refused or cancelled costs no other', async () => {
      const { files, uploads } = fakeStore();
      const form = await mount([{ name: 'notes', type: 'file', accept: '.txt', maxBytes: 5, size: '3-' }], { files });
      await expect.element(labelled('Notes')).toBeInTheDocument();
      const input = labelled('Notes').element();
      const dataTransfer = transferOf(textFile('a.txt'), textFile('b.exe'), textFile('c.txt', 6), textFile('d.txt'));
      input.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      await expect
        .poll(errors)
        .toEqual([
          'Notes takes only TXT, and “b.exe” is of another type',
          'Notes takes files of up to 5 bytes, and “c.txt” is larger',
        ]);
      input.focus();
      const clipboardData = transferOf(textFile('e.txt'), textFile('f.txt'));
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      await expect.poll(errors).toEqual(['“f.txt” was not added: the limit is 3']);
      expect(uploads.map(({ file }) => file.name)).toEqual(['a.txt', 'd.txt', 'e.txt']);

      await button('Cancel uploading d.txt').click();
      expect(uploads.map(({ signal }) => signal.aborted)).toEqual([false, true, false]);
      for (const upload of uploads.toReversed()) upload.finish();
      expect(await form.submit()).toEqual({ notes: [uploads[0].value, uploads[2].value] });
    });

    test('a signature is drawn across a resize, as dark ink on white, or is typed', async () => {
      const { files, uploads } = fakeStore({ isQuick: true });
      const form = await mount([{ name: 'signed', type: 'signature' }], { files });
      await expect.element(page.getByText('Sign here')).toBeVisible();
      const canvas = form.container.querySelector('canvas');
      async function dot(x, y) {
        const { width, height } = canvas.getBoundingClientRect();
        await userEvent.click(canvas, { position: { x: x * width, y: y * height } });
      }
      await dot(0.25, 0.25);
      form.container.style.width = '280px';
      await dot(0.75, 0.5);
      expect(await form.submit()).toEqual({ signed: uploads.at(-1).value });
      const { at } = await pixelsOf(uploads.at(-1).file);
      expect([at(0.25, 0.25)[0] < 128, at(0.75, 0.5)[0] < 128, at(0.5, 0.9)]).toEqual([
        true,
        true,
        [255, 255, 255, 255],
      ]);

      await button('Clear Signed').click();
      expect(await form.submit()).toEqual({});
      await userEvent.type(box('Or type your name'), 'Ada L');
      await expect.element(box('Or type your name')).toHaveValue('Ada L');
      expect((await form.submit()).signed).toMatchObject({ name: 'signature.png', type: 'image/png' });
    });
  });
}
