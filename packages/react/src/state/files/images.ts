import { acceptsFile } from '@formwork/spec';

let lastDrawing: Promise<unknown> = Promise.resolve();

const contextOf = (canvas: HTMLCanvasElement): CanvasRenderingContext2D =>
  canvas.getContext('2d') as CanvasRenderingContext2D;

/** Upright, and at most `side` pixels each way. One at a time, since a phone cannot hold many photos decoded. */
function draw(image: Blob, side: number, signal: AbortSignal): Promise<HTMLCanvasElement> {
  const drawing = lastDrawing.then(async () => {
    signal.throwIfAborted();
    const bitmap = await createImageBitmap(image);
    const scale = Math.min(1, side / Math.max(bitmap.width, bitmap.height));
    const canvas = document.createElement('canvas');
    canvas.width = Math.max(1, Math.round(bitmap.width * scale));
    canvas.height = Math.max(1, Math.round(bitmap.height * scale));
    const context = contextOf(canvas);
    context.imageSmoothingQuality = 'high';
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    bitmap.close();
    return canvas;
  });
  lastDrawing = drawing.catch(() => {});
  return drawing;
}

/** A `data:` URL, which more pages allow than a `blob:` one, and which needs no revoking. */
export async function thumbnailOf(image: Blob, side: number, signal: AbortSignal): Promise<string> {
  return (await draw(image, side, signal)).toDataURL(image.type === 'image/jpeg' ? image.type : 'image/png');
}

/** A drawing would lose its sharpness, and an animation its movement. */
export const isPhoto = ({ type }: File): boolean => /^image\/(?!svg|gif)/.test(type);

function hasClearParts(canvas: HTMLCanvasElement): boolean {
  const { data } = contextOf(canvas).getImageData(0, 0, canvas.width, canvas.height);
  return data.some((level, index) => index % 4 === 3 && level < 255);
}

/** In a JPEG, what is clear would turn black. */
function putOnWhite(canvas: HTMLCanvasElement): void {
  const context = Object.assign(contextOf(canvas), { globalCompositeOperation: 'destination-over', fillStyle: '#fff' });
  context.fillRect(0, 0, canvas.width, canvas.height);
}

/** Even a small photo is written anew, since that is what drops its location. */
export async function scalePhoto(
  photo: File,
  { maxPixels, accept }: { maxPixels: number; accept: string | undefined },
  signal: AbortSignal,
): Promise<File> {
  const canvas = await draw(photo, maxPixels, signal);
  const takes = (ending: string, type: string): boolean => acceptsFile(accept, { name: ending, type });
  const ownEnding = photo.type.replace('image/', '.').replace('jpeg', 'jpg');
  const keepsType = /^image\/(?:jpeg|png|webp)$/.test(photo.type) && takes(ownEnding, photo.type);
  const isPng = !keepsType && takes('.png', 'image/png') && (!takes('.jpg', 'image/jpeg') || hasClearParts(canvas));
  const other = isPng ? 'image/png' : 'image/jpeg';
  if (!isPng && !keepsType) putOnWhite(canvas);
  const blob = await new Promise<Blob | null>((resolve) =>
    canvas.toBlob(resolve, keepsType ? photo.type : other, 0.85),
  );
  if (!blob) throw new Error('The photo could not be written');
  const { type } = blob;
  const name = type === photo.type ? photo.name : photo.name.replace(/(?:\.\w+)?$/, /png/.test(type) ? '.png' : '.jpg');
  return new File([blob], name, { type });
}
