import type { Source, Translator } from '@formwork/spec';
import { type ComponentType, type Context, createContext, use } from 'react';
import type { FrameProps } from '../fields/frame.tsx';
import type { FormStore } from '../state/store.ts';
import type { Widget, Widgets } from '../widget.ts';

/** What a widget may need of the form around it. */
export interface FormTools extends Translator {
  source: Source | undefined;
  /** Says something to screen readers. */
  announce(this: void, text: string): void;
}

export interface FormContextValue extends FormTools {
  store: FormStore;
  widgets: Widgets;
  fieldWidgets: Readonly<Record<string, Widget>> | undefined;
  Frame: ComponentType<FrameProps>;
  /** Everything is shown as a document. */
  readOnly: boolean;
  /** The host's form is disabled, so every control is read-only. */
  isLocked: boolean | undefined;
  /** Set when the models that the form embeds could not be loaded. */
  retryModels: (() => void) | undefined;
  /** Runs something that may move the page, but not in the middle of a click, which would then miss. */
  afterClick(this: void, action: () => void): void;
}

export const FormContext: Context<FormContextValue | undefined> = createContext<FormContextValue | undefined>(
  undefined,
);

export function useFormInternals(): FormContextValue {
  const context = use(FormContext);
  if (!context) throw new Error('Formwork’s fields and widgets work only inside <Form> or <Fields>');
  return context;
}

export const useFormTools: () => FormTools = useFormInternals;
