import type { Path } from './tree.ts';

/** A file in a store. The record holds this, and not the bytes. */
export type FileValue = { id: string; name: string; type: string; size: number };

/** A file of a form that has no store. `url` is a `data:` URL. */
export type InlineFile = { name: string; type: string; size: number; url: string };

/** What a field asks of each of its files. */
export interface FileRules {
  /** As in HTML: `image/*,.pdf`. */
  accept?: string | undefined;
  maxBytes?: number | undefined;
}

/** Where a form keeps the bytes of its files. */
export interface FileStore {
  /** `onProgress` takes the share that has been sent, from 0 to 1. */
  upload(
    file: File,
    request: { field: Path; signal: AbortSignal; onProgress(this: void, fraction: number): void },
  ): Promise<FileValue>;
  /** The bytes, or their address. For a file that has gone, reject with an error whose `status` is 404 or 410. */
  read(value: FileValue, request: { signal: AbortSignal }): Promise<Blob | string>;
  /** Told of an upload that the person has removed or replaced. It must keep a file that a saved record names. */
  remove?(value: FileValue): Promise<void>;
}
