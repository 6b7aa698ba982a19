import type { AsyncCheck, Catalogue, FileStore, PartialValues, Source, ValuesOf } from '@formwork/spec';
import type { ComponentProps, ComponentType, ReactNode, Ref, RefObject } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import type { Components, FrameProps } from '../components.ts';
import type { DraftStorage } from '../state/drafts/draft-keeper.ts';
import type { SubmitHandler } from '../state/submission.ts';
import type { Plugin, Widget, Widgets } from '../widget.ts';
import type { FormHandle } from './handle.ts';

/** What `<Form>` and `<Fields>` have in common. */
export interface CommonProps<Definition = unknown> {
  /** A Walls or Daybed definition, as an object, text or bytes, or a `FormSpec`. */
  definition: Definition;
  /** Skins, and further types, widgets and languages. */
  plugins?: readonly Plugin[];
  /** Widgets by type name, or by the name that a field gives as its `widget`. */
  widgets?: Widgets;
  /** Widgets by field: `colour`, or `people.born` for that field in every row. */
  fieldWidgets?: Readonly<Record<string, Widget>>;
  /** Replacements for the parts that the form is drawn with. */
  components?: Partial<Components>;
  /** Short for `components.Frame`, which draws the label, hint and error around each field. */
  frame?: ComponentType<FrameProps>;
  /** A language tag. It picks the messages and the definition's texts, and says how numbers are read. */
  locale?: string;
  /** Replacements for any message, by code. */
  messages?: Catalogue;
  /** Where relation fields and remote choices find their records. */
  source?: Source;
  /** Where files and signatures are uploaded. Without it, a file of up to 1 MB is kept in the record. */
  files?: FileStore;
  /** The host's own checks, by field. Each runs once the typing pauses, and again on submit. */
  asyncChecks?: Readonly<Record<string, AsyncCheck>>;
  /** Shows the record as a document. */
  readOnly?: boolean;
  /** Nothing can be changed or submitted. */
  disabled?: boolean;
  /** A custom layout, made with `<Field>`. */
  children?: ReactNode;
}

type NativeProps = Pick<
  ComponentProps<'form'>,
  'id' | 'className' | 'style' | 'dir' | 'autoComplete' | 'aria-label' | 'aria-labelledby'
>;

/** The values that are entered. They differ from those that are submitted only where a schema transforms them. */
type Entered<Definition> = '~entered' extends keyof Definition
  ? NonNullable<Definition['~entered']>
  : ValuesOf<Definition>;

/** A record to load. Where the definition has no type to go by, any object will do. */
export type Loadable<Values> = string extends keyof Values ? object : PartialValues<Values, null>;

/** What `useForm` gives, whatever the types of its values. */
type HostForm = Record<'control' | 'formState' | 'getValues' | 'subscribe', unknown> & {
  [Member in keyof UseFormReturn<FieldValues>]?: unknown;
};

export interface FieldsProps extends CommonProps {
  /** Puts the values under this name, rather than beside the host's own. */
  name?: string;
}

export interface FormProps<Definition = unknown> extends CommonProps<Definition>, NativeProps {
  /** A record to start from. It may arrive after the form is shown. */
  defaultValues?: NoInfer<Loadable<Entered<Definition>>>;
  /** Starts a new record with these, over the definition's defaults. Text is read as its field's type. */
  prefill?: NoInfer<Loadable<Entered<Definition>>> | Readonly<Record<string, string | undefined>>;
  /** The host's own react-hook-form, from `useForm({ resolver: fieldsResolver(definition) })`. */
  form?: HostForm;
  /** Further buttons, beside Submit, Back and Next. */
  actions?: ReactNode;
  /** Gets clean values once they are valid. It may be async, and may return or throw `{issues}`. */
  onSubmit?: NoInfer<SubmitHandler<ValuesOf<Definition>>>;
  /** Gets the answers so far, after every change. `name` is missing where many changed at once, as in a reset. */
  onChange?: NoInfer<(values: PartialValues<Entered<Definition>>, details: { name: string | undefined }) => void>;
  /** Gets the step that is now shown. Steps count from 0, hidden ones too, and the review comes last. */
  onStepChange?: (index: number) => void;
  /** With `false`, the last step submits, and there is no review page. */
  review?: boolean;
  /** Keeps a draft under this name, so that the answers survive a reload. */
  draftKey?: string;
  /** Where drafts are kept. `localStorage` by default. */
  draftStorage?: DraftStorage;
  /** Reads and sets values, resets and submits from outside. */
  ref?: NoInfer<Ref<FormHandle<Entered<Definition>>>> | RefObject<FormHandle | null>;
}

/** The widgets and parts that a form falls back on. */
export interface Skin {
  widgets: Widgets;
  components: Components;
}
