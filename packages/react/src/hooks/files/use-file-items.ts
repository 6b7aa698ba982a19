import { formatBytes } from '@formwork/spec/internal';
import { useMemo, useState } from 'react';
import type { ButtonProps } from '../../components.ts';
import { withFileMessages } from '../../messages/files.ts';
import type { FieldState } from '../../state/field-state.ts';
import { troublesIn, valuesIn } from '../../state/files/field-files.ts';
import { identityOf, readFile, saveFile, toHeldFile } from '../../state/files/held-file.ts';
import type { Picked, Uploads } from '../../state/files/uploads.ts';
import { useFormInternals } from '../context.ts';
import { useObserved } from '../use-observed.ts';
import { type Pictured, useThumbnails } from './use-thumbnails.ts';

/** A file of a field, or one that was picked for it. */
export interface FileItem {
  key: string;
  name: string;
  /** As text: "1.2 MB". */
  size: string;
  /** A `failed` file blocks the form until it is retried or removed. A `refused` one was never taken, and does not. */
  status: 'uploading' | 'done' | 'failed' | 'refused';
  /** What is wrong with it. */
  error: string | undefined;
  /** The file itself, if it was picked on this page. */
  file: File | undefined;
  /** An address for an `<img>`. */
  thumbnail: string | undefined;
  /** For a `<progress>`, while it is on its way. */
  progressProps: { value: number | undefined; 'aria-label': string } | undefined;
  /** For a button that saves it, whose text is its name. */
  downloadProps: ButtonProps | undefined;
  /** For each of its buttons: Retry, and Cancel or Remove. */
  actions: readonly { key: string; buttonProps: ButtonProps }[];
  /** Cancels or removes it, without a word. */
  remove(this: void): void;
}

interface Row extends Pictured, Pick<FileItem, 'status'> {
  order: number;
  identity?: string;
  twins?: number;
  error?: string | undefined;
  progress?: number | undefined;
}

const rowOf = ({ order, file }: Picked, status: Row['status']): Row => ({
  key: String(order),
  order,
  file,
  held: { name: file.name, type: status === 'refused' ? '' : file.type, size: file.size },
  status,
});

const FAILURES: Record<string, string> = { 413: 'upload_too_large', 415: 'upload_wrong_type' };

/** A field's files and its uploads, in the order in which they were picked. Without `onAct`, none can be changed. */
export function useFileItems(state: FieldState, uploads: Uploads, onAct?: () => void): FileItem[] {
  const form = useFormInternals();
  const say = withFileMessages(form);
  useObserved(state);
  useObserved(uploads);
  const [unreachable, setUnreachable] = useState<string>();
  const { field, rawValue } = state;
  const inValue = useMemo(
    () =>
      valuesIn({ field, rawValue })
        .map(toHeldFile)
        .map((held) => ({ held, identity: identityOf(held) })),
    [field, rawValue],
  );

  const troubles = troublesIn(state);
  const rows = inValue.map(({ held, identity }, index): Row => {
    const picked = uploads.finished.get(identity);
    const kind = troubles.find((trouble) => 'identity' in trouble && trouble.identity === identity)?.kind;
    const code = kind === 'gone' ? 'file_missing' : (kind ?? unreachable === identity) && 'file_unreachable';
    // A store may give the same file the same id twice.
    const twins = inValue.slice(0, index).filter((other) => other.identity === identity).length;
    const key = `${picked?.order ?? identity}${'+'.repeat(twins)}`;
    const status = kind === 'gone' ? 'failed' : 'done';
    return { order: 0, ...picked, key, held, identity, twins, status, error: code ? say(code) : undefined };
  });
  const outside: Row[] = [
    ...uploads.running.map((upload) => ({ ...rowOf(upload, 'uploading'), progress: upload.progress })),
    ...uploads.refused.map((refusal) => ({ ...rowOf(refusal, 'refused'), error: refusal.message })),
    ...troubles
      .filter((trouble) => trouble.kind === 'failed')
      .map((one) => ({ ...rowOf(one, 'failed'), error: say(FAILURES[String(one.status)] ?? 'upload_stopped') })),
    ...troubles
      .filter((trouble) => trouble.kind === 'lost')
      .map(({ order, name }): Row => {
        return { key: String(order), order, held: { name, type: '' }, status: 'failed', error: say('upload_stopped') };
      }),
  ];
  for (const row of outside) {
    const later = rows.findIndex(({ order }) => order > row.order);
    rows.splice(later < 0 ? rows.length : later, 0, row);
  }
  const thumbnails = useThumbnails(rows);

  return rows.map(({ key, order, identity, twins = 0, held, file, status, error, progress }) => {
    const { name } = held;
    const { files } = form.store.settings;
    const remove = (): void => (identity ? uploads.remove(identity, twins) : uploads.drop(order));
    function discard(): void {
      remove();
      form.announce(say('file_removed', { name }));
    }
    function download(): void {
      setUnreachable(undefined);
      readFile(held, form.store.settings.files, new AbortController().signal).then(
        (content) => saveFile(content, name),
        () => {
          setUnreachable(identity);
          form.announce(`${name}: ${say('file_unreachable')}`);
        },
      );
    }
    const button = (code: string, labelCode: string, act: () => void): ButtonProps => ({
      type: 'button',
      variant: 'quiet',
      'data-action': code.replace('_', '-'),
      'aria-label': say(labelCode, { name }),
      children: say(code),
      onClick() {
        onAct?.();
        act();
      },
    });
    const isUploading = status === 'uploading';
    // One key for both, so that the focus stays as Cancel turns into Remove.
    const actions = [
      {
        key: 'remove',
        buttonProps: isUploading
          ? button('cancel_upload', 'cancel_upload_of', discard)
          : button('remove_file', 'remove_file_named', discard),
      },
    ];
    if (status === 'failed' && file && !identity)
      actions.unshift({
        key: 'retry',
        buttonProps: button('retry_upload', 'retry_upload_of', () => uploads.retry(order)),
      });
    const canDownload = status === 'done' && Boolean(held.dataUrl ?? (held.stored && files));
    return {
      key,
      name,
      size: held.size === undefined ? '' : formatBytes(held.size, form.locale),
      status,
      error,
      file,
      thumbnail: thumbnails.get(key),
      progressProps: isUploading ? { value: progress, 'aria-label': say('upload_started', { name }) } : undefined,
      downloadProps: canDownload
        ? { type: 'button', 'data-action': 'download', 'aria-label': say('download_file', { name }), onClick: download }
        : undefined,
      actions: onAct ? actions : [],
      remove,
    };
  });
}
