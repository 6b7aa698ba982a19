import type { Source, Translator } from '@formwork/spec';
import { type ComponentType, type Context, createContext, type ReactNode, useContext } from 'react';
import type { Components } from '../components.ts';
import type { FieldState } from '../state/field-state.ts';
import type { FormStore } from '../state/store.ts';
import type { Widget, Widgets } from '../widget.ts';

/** What a widget or a part may need of the form around it. */
export interface FormTools extends Translator {
  source: Source | undefined;
  /** The parts in use, so that a widget can be made of the same buttons and boxes as the rest of the form. */
  components: Components;
  /** Says something to screen readers. */
  announce(this: void, text: string): void;
}

/** The parts of a form whose code is on its way. */
export interface LoadingParts {
  /** Notes one. Call what this gives when it has arrived, or never will. */
  expect(): () => void;
}

/** Ways to draw a field that load on demand. */
export interface Extras {
  FieldAnswer: ComponentType<{ state: FieldState; children: ReactNode }>;
  Table: ComponentType<{ state: FieldState }>;
  RichText: ComponentType<{ state: FieldState; text: string }>;
}

export interface FormContextValue extends FormTools, Extras {
  loadingParts: LoadingParts;
  store: FormStore;
  widgets: Widgets;
  fieldWidgets: Readonly<Record<string, Widget>> | undefined;
  /** Everything is shown as a document. */
  readOnly: boolean;
  disabled: boolean;
  /** Set when the models that the form embeds could not be loaded. */
  retryModels: (() => void) | undefined;
  /** Runs something that may move the page, but not in the middle of a click, which would then miss. */
  afterClick(this: void, action: () => void): void;
  /** Looks in the form's own document, which may be a shadow root or a frame's. */
  findElement(this: void, id: string): HTMLElement | null;
}

/** A form whose definition cannot be read has only the tools. */
export const FormContext: Context<FormTools | undefined> = createContext<FormTools | undefined>(undefined);

export function useFormTools(): FormTools {
  const context = useContext(FormContext);
  if (!context) throw new Error('Formwork’s fields and widgets work only inside <Form> or <Fields>');
  return context;
}

export const useFormInternals = useFormTools as () => FormContextValue;
