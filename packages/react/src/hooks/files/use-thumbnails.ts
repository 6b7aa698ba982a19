import { useEffect, useRef, useState } from 'react';
import { type HeldFile, readFile } from '../../state/files/held-file.ts';
import { thumbnailOf } from '../../state/files/images.ts';
import { useFormInternals } from '../context.ts';

export interface Pictured {
  key: string;
  held: HeldFile;
  /** Its bytes, if it was picked on this page. */
  file?: File | undefined;
}

/** Enough for a document on a dense screen, and for a signature on its pad. */
const SIDE = 512;

/** An address for each image's thumbnail, by key. One that cannot be read or drawn has none. */
export function useThumbnails(files: readonly Pictured[]): ReadonlyMap<string, string> {
  const { store } = useFormInternals();
  const [thumbnails, setThumbnails] = useState<ReadonlyMap<string, string>>(() => new Map());
  const requests = useRef(new Map<string, AbortController>());

  useEffect(() => {
    const asked = requests.current;
    for (const [key, request] of asked) {
      if (files.some((one) => one.key === key)) continue;
      request.abort();
      asked.delete(key);
    }
    for (const { key, held, file } of files) {
      if (asked.has(key) || !held.type.startsWith('image/')) continue;
      const request = new AbortController();
      const { signal } = request;
      asked.set(key, request);
      const load = async (): Promise<void> => {
        const content = file ?? (await readFile(held, store.settings.files, signal));
        const url = typeof content === 'string' ? content : await thumbnailOf(content, SIDE, signal);
        if (signal.aborted) return;
        setThumbnails((before) => new Map([...before].filter(([other]) => asked.has(other))).set(key, url));
      };
      load().catch(() => {});
    }
  });
  useEffect(() => {
    const asked = requests.current;
    return () => {
      for (const request of asked.values()) request.abort();
      asked.clear();
    };
  }, []);
  return thumbnails;
}
