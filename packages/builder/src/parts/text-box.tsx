import { type ChangeEvent, type ComponentPropsWithoutRef, type ReactNode, useId, useState } from 'react';
import { useEditorState, useTools } from '../state/context.ts';
import type { Edit } from '../state/editor.ts';

interface Props extends Omit<ComponentPropsWithoutRef<'input'>, 'value' | 'onChange'> {
  value: string;
  edit(this: void, text: string): Edit;
  isMultiline?: boolean;
}

/** While it is typed in, it shows what was typed, which the definition may trim or refuse. */
export function TextBox({ value, edit, isMultiline, ...rest }: Props): ReactNode {
  const { editor } = useTools();
  const box = useId();
  const [typed, setTyped] = useState('');
  const isTyping = useEditorState(({ typing }) => typing?.box === box);
  const isRefused = useEditorState(({ typing }) => typing?.box === box && typing.refusal !== undefined);
  const props = {
    className: 'formwork-input',
    autoComplete: 'off',
    'aria-invalid': isRefused || undefined,
    value: isTyping ? typed : value,
    onChange({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void {
      setTyped(target.value);
      editor.apply(edit(target.value), { box });
    },
  };
  return isMultiline ? <textarea rows={1} {...(rest as object)} {...props} /> : <input {...rest} {...props} />;
}
