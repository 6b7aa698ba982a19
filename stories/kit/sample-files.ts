import type { FileStore, FileValue } from '@formwork/react';

const STEPS = 20;
const uploaded = new Map<string, File>();

export const SAMPLE_PHOTO: FileValue = { id: 'photo', name: 'hillside.png', type: 'image/png', size: 482_000 };
export const SAMPLE_SIGNATURE: FileValue = { id: 'signature', name: 'signature.png', type: 'image/png', size: 9100 };

function drawSample(id: string): Promise<Blob> {
  const canvas = new OffscreenCanvas(500, 200);
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  const isPhoto = id === SAMPLE_PHOTO.id;
  Object.assign(context, { fillStyle: isPhoto ? '#bae6fd' : '#fff', lineWidth: 3 }).fillRect(0, 0, 500, 200);
  if (isPhoto) Object.assign(context, { fillStyle: '#15803d' }).fill(new Path2D('M0 200Q200 0 330 130T500 90V200Z'));
  else context.stroke(new Path2D('M90 140C190 0 170 200 130 110S230 170 250 100 260 170 310 115 330 140 420 105'));
  return canvas.convertToBlob();
}

/** Keeps files in memory. It takes two seconds over each, and fails one with "fail" in its name. */
export const sampleFiles: FileStore = {
  async upload(file, { signal, onProgress }) {
    for (let step = 1; step <= STEPS; step++) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      signal.throwIfAborted();
      onProgress(step / STEPS);
    }
    if (file.name.includes('fail')) throw new Error('The upload failed');
    const id = String(uploaded.size);
    uploaded.set(id, file);
    return { id, name: file.name, type: file.type, size: file.size };
  },
  read: async ({ id }) => uploaded.get(id) ?? drawSample(id),
};
