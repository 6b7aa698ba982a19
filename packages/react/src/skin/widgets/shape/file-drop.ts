import { type DragEvent, type HTMLAttributes, useState } from 'react';

const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer.types.includes('Files');

/** Props for an element that takes dropped files. It has `data-dropping` while they are over it. */
export function useFileDrop(onDrop: ((files: File[]) => void) | undefined): HTMLAttributes<HTMLElement> {
  const [isOver, setOver] = useState(false);
  if (!onDrop) return {};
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
      onDrop([...event.dataTransfer.files]);
    },
  };
}

/** For those who cannot drag. It has no `accept`, with which iOS greys out the endings that it does not know. */
export function pickFile(onPick: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener('change', () => onPick([...(input.files ?? [])]));
  input.click();
}
