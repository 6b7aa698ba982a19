import { JsonError, readJson } from '@formwork/spec';
import { useEffect, useEffectEvent } from 'react';
import { dataOf, loadYamlReader } from '../workbench/reading.ts';

const MAX_BYTES = 5_000_000;

async function decode(bytes: Uint8Array): Promise<unknown> {
  try {
    return dataOf(bytes, readJson);
  } catch (error) {
    const readYaml = error instanceof JsonError && error.looksLikeYaml && (await loadYamlReader());
    if (!readYaml) throw error;
    return dataOf(bytes, readYaml);
  }
}

/** UTF-8 opens as it was written, mistakes and all. Any other encoding opens as the JSON that it holds. */
export async function textOf(file: File): Promise<string> {
  if (file.size > MAX_BYTES) throw new Error(`${file.name} is larger than 5 MB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\0') && !text.includes('\uFFFD')) return text.replace(/\r\n?/g, '\n');
  try {
    return JSON.stringify(await decode(bytes), null, 2);
  } catch (error) {
    throw new Error(`${file.name} could not be opened: ${(error as Error).message}`, { cause: error });
  }
}

/** A file may be dropped anywhere on the page. */
export function useDroppedFile(onFile: (file: File) => void): void {
  const take = useEffectEvent(onFile);
  useEffect(() => {
    const listeners = new AbortController();
    function accept(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // A form's own file field has taken it.
      if (event.defaultPrevented && event.target instanceof Element && event.target.closest('[data-field-type]'))
        return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (file && event.type === 'drop') take(file);
    }
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, accept, { signal: listeners.signal });
    return () => listeners.abort();
  }, []);
}
