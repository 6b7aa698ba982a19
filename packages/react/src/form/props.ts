import type { AsyncCheck, Catalogue, PartialValues, Source, ValuesOf } from '@formwork/spec';
import type { ComponentProps, ComponentType, ReactNode, Ref, RefObject } from 'react';
import type { DraftStorage } from '../drafts/draft-keeper.ts';
import type { FrameProps } from '../fields/frame.tsx';
import type { SubmitHandler } from '../state/submission.ts';
import type { Plugin, Widget, Widgets } from '../widget.ts';
import type { FormHandle } from './handle.ts';

/** What `<Form>` and `<Fields>` have in common. */
export interface CommonProps<Definition = unknown> {
  /** A Walls or Daybed definition, as an object, text or bytes, or a `FormSpec`. */
  definition: Definition;
  /** Further types, widgets and languages. */
  plugins?: readonly Plugin[];
  /** Widgets by type name, or by the name that a field gives as its `widget`. */
  widgets?: Widgets;
  /** Widgets by field: `colour`, or `people.born` for that field in every row. */
  fieldWidgets?: Readonly<Record<string, Widget>>;
  /** Draws the label, hint and error around each field. */
  frame?: ComponentType<FrameProps>;
  /** A language tag. It picks the messages and the definition's texts, and says how numbers are read. */
  locale?: string;
  /** Replacements for any message, by code. */
  messages?: Catalogue;
  /** Where relation fields and remote choices find their records. */
  source?: Source;
  /** The host's own checks, by field. Each runs once the typing pauses, and again on submit. */
  asyncChecks?: Readonly<Record<string, AsyncCheck>>;
  /** Shows the record as a document. */
  readOnly?: boolean;
  /** A custom layout, made with `<Field>`. */
  children?: ReactNode;
}

type NativeProps = Pick<
  ComponentProps<'form'>,
  'id' | 'className' | 'style' | 'dir' | 'autoComplete' | 'aria-label' | 'aria-labelledby'
>;

/** A record to load. Where the definition has no type to go by, any object will do. */
export type Loadable<Values> = string extends keyof Values ? object : PartialValues<Values, null>;

export interface FormProps<Definition = unknown> extends CommonProps<Definition>, NativeProps {
  /** A record to start from. It may arrive after the form is shown. */
  defaultValues?: NoInfer<Loadable<ValuesOf<Definition>>>;
  /** Gets clean values once they are valid. It may be async, and may return or throw `{issues}`. */
  onSubmit?: NoInfer<SubmitHandler<ValuesOf<Definition>>>;
  /** Gets the answers so far, after every change. */
  onChange?: NoInfer<(values: PartialValues<ValuesOf<Definition>>) => void>;
  /** Keeps a draft under this name, so that the answers survive a reload. */
  draftKey?: string;
  /** Where drafts are kept. `localStorage` by default. */
  draftStorage?: DraftStorage;
  /** Reads and sets values, resets and submits from outside. */
  ref?: NoInfer<Ref<FormHandle<ValuesOf<Definition>>>> | RefObject<FormHandle | null>;
}
