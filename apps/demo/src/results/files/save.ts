const KEEP_MS = 60_000;

interface Download {
  name: string;
  request: () => Promise<Response>;
  /** Gets the number of bytes so far. */
  onProgress: (bytes: number) => void;
  signal: AbortSignal;
}

type PickFile = (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;

async function bodyOf({ request, onProgress, signal }: Download): Promise<ReadableStream<Uint8Array<ArrayBuffer>>> {
  let bytes = 0;
  const counter = new TransformStream<Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>>({
    transform(chunk, stream) {
      onProgress((bytes += chunk.length));
      stream.enqueue(chunk);
    },
  });
  return ((await request()).body ?? new Blob().stream()).pipeThrough(counter, { signal });
}

/** Saves a download once all of it has come. */
export async function saveWhole(download: Download): Promise<void> {
  const href = URL.createObjectURL(await new Response(await bodyOf(download)).blob());
  Object.assign(document.createElement('a'), { href, download: download.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** Writes a download to disk as it comes, where the browser can. Call it straight from a click, since it asks where. */
export async function saveStreamed(download: Download): Promise<void> {
  let file: FileSystemFileHandle | undefined;
  try {
    file = await (window as { showSaveFilePicker?: PickFile }).showSaveFilePicker?.({ suggestedName: download.name });
  } catch (error) {
    // Any other refusal is the browser's and not the person's, such as in a frame.
    if (error instanceof DOMException && error.name === 'AbortError') return;
  }
  if (!file) return saveWhole(download);
  // The file gets its bytes only when the stream closes, so one that breaks off leaves no half of a zip.
  await (await bodyOf(download)).pipeTo(await file.createWritable());
}
