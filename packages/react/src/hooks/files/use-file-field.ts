import type { Translator } from '@formwork/spec';
import { acceptInWords, formatBytes } from '@formwork/spec/internal';
import { type DragEvent, type HTMLAttributes, type Ref, useEffect, useRef, useState } from 'react';
import type { InputProps } from '../../components.ts';
import { withFileMessages } from '../../messages/files.ts';
import { Uploads } from '../../state/files/uploads.ts';
import type { WidgetProps } from '../../widget.ts';
import { useFormInternals } from '../context.ts';
import { type FileItem, useFileItems } from './use-file-items.ts';
import { findById } from '../use-pending-work.ts';
import { useLatest } from '../use-stable.ts';

export interface Files {
  items: readonly FileItem[];
  /** For the element that takes dropped and pasted files. It has `data-dropping` while some are over it. */
  rootProps: HTMLAttributes<HTMLElement> & { ref: Ref<never> };
  /** For the `<input type="file">`. */
  inputProps: InputProps;
  /** What a button that opens the picker says. */
  prompt: string;
  /** The types and the size that the field takes, as text. */
  limits: string;
  /** With a `delay` in ms, a field of one file sends only the last of several that come in quick succession. */
  add(this: void, files: readonly File[], options?: { delay?: number }): void;
  /** The form's messages, with those about files, which load only with this hook. */
  message: Translator['message'];
}

const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer.types.includes('Files');

function useDrop(add: Files['add']): HTMLAttributes<HTMLElement> {
  const [isOver, setOver] = useState(false);
  return {
    ...(isOver && { 'data-dropping': '' }),
    onDragOver(event) {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setOver(true);
    },
    onDragLeave: ({ currentTarget, relatedTarget }) => setOver(isOver && currentTarget.contains(relatedTarget as Node)),
    onDrop(event) {
      setOver(false);
      if (!hasFiles(event)) return;
      // The browser would leave the page, and the answers, to show the file.
      event.preventDefault();
      add([...event.dataTransfer.files]);
    },
  };
}

/** Browsers differ on where a paste outside a text box lands, so the whole page is listened to. */
function usePaste(add: Files['add']): Ref<never> {
  const root = useRef<HTMLElement>(null);
  const latest = useLatest(add);
  useEffect(() => {
    const page = root.current?.ownerDocument;
    function onPaste(event: ClipboardEvent): void {
      const files = [...(event.clipboardData?.files ?? [])];
      const isMeant = root.current?.matches(page?.activeElement === page?.body ? ':hover' : ':focus-within');
      if (files.length === 0 || !isMeant) return;
      event.preventDefault();
      latest.current(files);
    }
    page?.addEventListener('paste', onPaste);
    return () => page?.removeEventListener('paste', onPaste);
  }, [latest]);
  return root as Ref<never>;
}

/** What `useFiles` runs, once it has loaded. */
export function useFileField({ control }: Pick<WidgetProps, 'control'>): Files {
  const form = useFormInternals();
  const { store } = form;
  const message = withFileMessages(form);
  const state = findById(store.root, control.id);
  if (state?.field.kind !== 'value') throw new Error('useFiles needs the props of a widget for one value');
  const uploads = Uploads.of(store, state, form.announce);

  const { readOnly, placeholder: _, autoComplete: __, ...attributes } = control;
  // The button that was pressed is about to go.
  const items = useFileItems(state, uploads, readOnly ? undefined : () => form.findElement(control.id)?.focus());
  const add: Files['add'] = (files, options) => {
    if (!readOnly) uploads.add(files, options?.delay);
  };
  const { accept, maxBytes, capture, size } = uploads.options;
  const types = accept?.match(/[^\s,]+/g) ?? [];
  const wantsPhotos = types.length > 0 && types.every((type) => /^image\//i.test(type));
  const isReplacing = !size && items.some(({ status }) => status !== 'refused');
  // The prompt already speaks of photos.
  const named = accept === 'image/*' ? '' : acceptInWords(accept, message);
  const limit = maxBytes && message('file_limit', { max: formatBytes(maxBytes, form.locale) });
  return {
    items,
    rootProps: { ...useDrop(add), ref: usePaste(add) },
    inputProps: {
      ...attributes,
      type: 'file',
      accept,
      capture,
      multiple: size !== undefined,
      disabled: readOnly,
      onChange({ target }) {
        add([...(target.files ?? [])]);
        // Or the same file could not be picked again.
        target.value = '';
      },
    },
    prompt: message(isReplacing ? 'replace_file' : `choose_${wantsPhotos ? 'photo' : 'file'}${size ? 's' : ''}`),
    limits: [named, limit].filter(Boolean).join(' · '),
    add,
    message,
  };
}
