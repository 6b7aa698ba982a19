import { userEvent } from 'vitest/browser';
import { labelled } from './skin-suite/find.ts';

export const textFile = (name, size = 2) => new File(['x'.repeat(size)], name, { type: 'text/plain' });

/** Red on the left, and blue on the right. */
export async function photo(name, width = 40, height = 20, type = 'image/png') {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  for (const [half, fillStyle] of ['red', 'blue'].entries())
    Object.assign(context, { fillStyle }).fillRect((half * width) / 2, 0, width / 2, height);
  return new File([await canvas.convertToBlob({ type })], name, { type });
}

export async function pixelsOf(image) {
  const bitmap = await createImageBitmap(image);
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  const at = (x, y) => [...context.getImageData(x * bitmap.width, y * bitmap.height, 1, 1).data];
  return { width: bitmap.width, height: bitmap.height, at };
}

export const pick = (label, ...files) => userEvent.upload(labelled(label), files);

export function transferOf(...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

/** A store whose uploads end when a test says so or, with `isQuick`, at once. It ignores their signals. */
export function fakeStore({ isQuick = false } = {}) {
  const uploads = [];
  const reads = [];
  const files = {
    upload: (file, request) =>
      new Promise((resolve, fail) => {
        const value = { id: `id${uploads.length}`, name: file.name, type: file.type, size: file.size };
        uploads.push({ ...request, file, value, finish: () => resolve(value), fail });
        if (isQuick) resolve(value);
      }),
    async read({ id }) {
      reads.push(id);
      const found = uploads.find(({ value }) => value.id === id);
      if (!found) throw Object.assign(new Error('No such file'), { status: 404 });
      return found.file;
    },
  };
  return { files, uploads, reads };
}
