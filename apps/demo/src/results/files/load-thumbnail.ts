import type { FileValue } from '@formwork/spec';
import { getClient } from '../../session/session.ts';

/** The longer side, enough for the map's pop-up on a dense screen. */
const SIDE = 400;
const MAX_KEPT = 200;

const kept = new Map<string, string>();
/** Three at a time, which leaves connections for the next page and holds few photos decoded. */
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve(), Promise.resolve()];

async function draw(image: Blob): Promise<string> {
  const bitmap = await createImageBitmap(image);
  const scale = Math.min(1, SIDE / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale)];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  return canvas.toDataURL('image/jpeg', 0.8);
}

/**
 * An `<img>` cannot send the caller's credentials, so the file is fetched. The result is a small `data:` URL: the page's
 * policy need not allow `blob:`, and no object URL holds the whole photo in memory.
 */
export async function loadThumbnail(model: string, file: FileValue, signal: AbortSignal): Promise<string> {
  const known = kept.get(file.id);
  if (known) return known;
  const loading = Promise.resolve(lanes.shift()).then(async () => {
    signal.throwIfAborted();
    return draw((await (await getClient()).files(model).read(file, { signal })) as Blob);
  });
  lanes.push(loading.catch(() => {}));
  const url = await loading;
  kept.set(file.id, url);
  for (const oldest of kept.keys()) if (kept.size > MAX_KEPT) kept.delete(oldest);
  return url;
}
