import type { Versioned } from '@formwork/client';
import { useState } from 'react';
import { json } from '../../playground/visual/notation.ts';
import { type Edit, forgetUnsaved, keepUnsaved, readUnsaved } from './unsaved.ts';

export const editOf = (base: Versioned<unknown>, definition = base.value): Edit => ({
  base,
  text: json.write(definition),
});

export const isChanged = ({ base, text }: Edit): boolean => text !== json.write(base.value);

/** The edit of a published form, which is kept in this browser for as long as it differs from what it started from. */
export function useEdit(model: string, published: Versioned<unknown>): [Edit, (edit: Edit) => void] {
  const [edit, setEdit] = useState(() => readUnsaved(model) ?? editOf(published));
  function change(next: Edit): void {
    if (isChanged(next)) keepUnsaved(model, next);
    else forgetUnsaved(model);
    setEdit(next);
  }
  return [edit, change];
}
