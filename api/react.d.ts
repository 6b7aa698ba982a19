import { AsyncCheck, Catalogue, DataField, FieldNode, FileStore, FileStore as FileStore$1, FileValue, Issue, JsonObject, MessageParams, PartialValues, Path, Plugin as Plugin$1, Size, Source, Translator, ValueField, ValuesOf } from "@formwork/spec";
import { CSSProperties, ComponentProps, ComponentPropsWithoutRef, ComponentType, FocusEvent, HTMLAttributes, KeyboardEvent, MouseEvent, ReactNode, Ref, RefObject } from "react";
import { FieldValues, Resolver, UseFormReturn } from "react-hook-form";
type Layout = 'label' | 'inline' | 'group' | 'bare';
type AnyRef = {
  ref: Ref<never>;
};
interface RootProps {
  as: 'form' | 'div';
  rootProps: HTMLAttributes<HTMLElement>;
  children: ReactNode;
}
interface FrameProps {
  field: FieldNode;
  layout: Layout;
  label: ReactNode;
  controlId: string;
  hint: {
    id: string;
    text: string; /** `text` with its Markdown and live values, if it has any. */
    content?: ReactNode;
  } | undefined;
  error: {
    id: string;
    text: string;
  } | undefined;
  warning: {
    id: string;
    text: string;
  } | undefined;
  required: boolean;
  rootProps: Pick<ComponentPropsWithoutRef<'div'>, 'id' | 'className' | 'aria-describedby'> & {
    onBlur?: (event: FocusEvent<HTMLElement>) => void;
  };
  children: ReactNode;
}
interface SectionProps extends FrameProps {
  depth: number;
  toggleProps: {
    'aria-expanded': boolean;
    'aria-controls': string;
    onClick(this: void): void;
  } | undefined;
  bodyProps: {
    id: string;
  } & AnyRef;
}
interface ButtonProps extends ComponentPropsWithoutRef<'button'> {
  variant?: 'primary' | 'quiet' | 'icon';
  'data-action'?: string;
}
type InputProps = ComponentPropsWithoutRef<'input'>;
type TextAreaProps = ComponentPropsWithoutRef<'textarea'>;
interface RowsProps {
  children: ReactNode;
  blocks: readonly {
    key: number;
    style: CSSProperties | undefined;
    children: ReactNode;
  }[];
  rowHeight: number | undefined;
  addButton: ReactNode;
}
interface RowProps {
  index: number;
  label: string;
  rootProps: {
    id: string;
  };
  actions: ReactNode;
  children: ReactNode;
}
interface SummaryProps {
  rootProps: {
    role: 'alert';
    tabIndex: -1;
    'aria-labelledby': string;
  } & AnyRef;
  title: {
    id: string;
    text: string;
  };
  items: readonly {
    key: string;
    message: string;
    place: string | undefined;
    linkProps: {
      href: string;
      onClick(this: void, event: MouseEvent): void;
    } | undefined;
  }[];
  moreButton: ReactNode;
}
interface StepsProps {
  label: string;
  current: number;
  steps: readonly {
    key: number;
    title: string;
    onSelect: (() => void) | undefined;
  }[];
}
interface HeaderProps {
  level: 2 | 3;
  title: ReactNode;
  caption?: string;
  description: ReactNode;
  headingProps?: {
    tabIndex: -1;
  } & AnyRef;
}
interface ReviewProps {
  level: 3 | 4;
  title: string;
  action: ReactNode;
  children: ReactNode;
}
interface NoticeProps {
  tone: 'info' | 'warning' | 'error' | 'loading';
  details?: string;
  action?: ReactNode;
  children: ReactNode;
}
interface AnswerProps extends FrameProps {
  field: DataField;
  value: unknown;
}
interface Components {
  Root: ComponentType<RootProps>;
  Header: ComponentType<HeaderProps>;
  Frame: ComponentType<FrameProps>;
  Section: ComponentType<SectionProps>;
  Input: ComponentType<InputProps>;
  TextArea: ComponentType<TextAreaProps>;
  Button: ComponentType<ButtonProps>;
  Actions: ComponentType<{
    children: ReactNode;
  }>;
  Rows: ComponentType<RowsProps>;
  Row: ComponentType<RowProps>;
  Summary: ComponentType<SummaryProps>;
  Steps: ComponentType<StepsProps>;
  Review: ComponentType<ReviewProps>;
  Notice: ComponentType<NoticeProps>;
  Answer: ComponentType<AnswerProps>;
}
interface Problem {
  code: string;
  params?: MessageParams;
  at?: Path;
  inline?: boolean;
}
interface FieldIssue extends Issue {
  inline?: boolean;
}
interface ControlProps {
  id: string;
  name: string;
  readOnly: boolean;
  disabled?: true;
  placeholder: string | undefined;
  autoComplete: string | undefined;
  autoFocus?: boolean;
  rows?: number;
  accept?: string;
  'aria-describedby': string | undefined;
  'aria-invalid': true | undefined;
  'aria-required': true | undefined;
}
interface WidgetProps<Value = unknown, Entry = unknown, Field extends FieldNode = ValueField> {
  field: Field;
  label: string;
  value: Value | undefined;
  entry: Entry | undefined;
  onChange(this: void, value: Value | undefined, details?: {
    entry: Entry;
    problems?: Problem[];
  }): void;
  control: ControlProps;
  issues: readonly FieldIssue[];
  clearable: boolean;
  children?: ReactNode;
}
type Render = {
  render(props: WidgetProps<unknown, unknown, FieldNode>): ReactNode;
}['render'];
type Widget = (Render | ComponentType<WidgetProps>) & {
  layout?: Layout;
  suits?: (field: ValueField) => boolean;
};
interface WidgetPicker {
  pick(field: ValueField, hasSource: boolean): string;
}
type Widgets = Readonly<Record<string, Widget | WidgetPicker>>;
interface Plugin extends Plugin$1 {
  widgets?: Widgets;
  components?: Partial<Components>;
}
type FieldName = string | Readonly<Path>;
interface FieldProps {
  name: FieldName;
}
export declare function Field({ name }: FieldProps): ReactNode;
interface FormHandle<Values = JsonObject> {
  getValues(this: void): PartialValues<Values>;
  setValue(this: void, name: FieldName, value: unknown): void;
  reset(this: void, values?: PartialValues<Values, null>): void;
  submit(this: void): Promise<boolean>;
  focus(this: void, name: FieldName): void;
}
type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
interface SubmitDetails {
  submitter: HTMLButtonElement | HTMLInputElement | null;
}
type SubmitHandler<Values = JsonObject> = (values: Values, details: SubmitDetails) => unknown;
interface CommonProps<Definition = unknown> {
  definition: Definition;
  plugins?: readonly Plugin[];
  widgets?: Widgets;
  fieldWidgets?: Readonly<Record<string, Widget>>;
  components?: Partial<Components>;
  frame?: ComponentType<FrameProps>;
  locale?: string;
  messages?: Catalogue;
  source?: Source;
  files?: FileStore$1;
  asyncChecks?: Readonly<Record<string, AsyncCheck>>;
  readOnly?: boolean;
  disabled?: boolean;
  children?: ReactNode;
}
type NativeProps = Pick<ComponentProps<'form'>, 'id' | 'className' | 'style' | 'dir' | 'autoComplete' | 'aria-label' | 'aria-labelledby'>;
type Entered<Definition> = '~entered' extends keyof Definition ? NonNullable<Definition['~entered']> : ValuesOf<Definition>;
type Loadable<Values> = string extends keyof Values ? object : PartialValues<Values, null>;
type HostForm = Record<'control' | 'formState' | 'getValues' | 'subscribe', unknown> & { [Member in keyof UseFormReturn<FieldValues>]?: unknown; };
interface FieldsProps extends CommonProps {
  name?: string;
}
interface FormProps<Definition = unknown> extends CommonProps<Definition>, NativeProps {
  defaultValues?: NoInfer<Loadable<Entered<Definition>>>;
  prefill?: NoInfer<Loadable<Entered<Definition>>> | Readonly<Record<string, string | undefined>>;
  form?: HostForm;
  actions?: ReactNode;
  onSubmit?: NoInfer<SubmitHandler<ValuesOf<Definition>>>;
  onChange?: NoInfer<(values: PartialValues<Entered<Definition>>, details: {
    name: string | undefined;
  }) => void>;
  onStepChange?: (index: number) => void;
  review?: boolean;
  draftKey?: string;
  draftStorage?: DraftStorage;
  ref?: NoInfer<Ref<FormHandle<Entered<Definition>>>> | RefObject<FormHandle | null>;
}
type Under<Name, Values> = Name extends `${infer First}.${infer Rest}` ? Record<First, Under<Rest, Values>> : Name extends string ? Record<Name, Values> : Values;
interface FieldsResolverOptions<Input extends FieldValues = FieldValues, Name extends string | undefined = string | undefined, Output = Input> extends Pick<CommonProps, 'plugins' | 'locale' | 'messages' | 'source' | 'asyncChecks'> {
  name?: Name;
  resolver?: Resolver<Input, unknown, Output>;
}
export declare function fieldsResolver<const Definition, Input extends FieldValues = FieldValues, const Name extends string | undefined = undefined, Output = Input>(definition: Definition, options?: FieldsResolverOptions<Input, Name, Output>): Resolver<Input, unknown, NoInfer<Output & Under<Name, ValuesOf<Definition>>>>;
export declare function Button(props: ButtonProps): ReactNode;
export declare const SubmitButton: (props: ComponentProps<"button">) => ReactNode;
interface FormTools extends Translator {
  source: Source | undefined;
  components: Components;
  announce(this: void, text: string): void;
}
export declare function useFormTools(): FormTools;
interface FileItem {
  key: string;
  name: string;
  size: string;
  status: 'uploading' | 'done' | 'failed' | 'refused';
  error: string | undefined;
  file: File | undefined;
  thumbnail: string | undefined;
  progressProps: {
    value: number | undefined;
    'aria-label': string;
  } | undefined;
  downloadProps: ButtonProps | undefined;
  actions: readonly {
    key: string;
    buttonProps: ButtonProps;
  }[];
  remove(this: void): void;
}
interface Files {
  items: readonly FileItem[];
  rootProps: HTMLAttributes<HTMLElement> & {
    ref: Ref<never>;
  };
  inputProps: InputProps;
  prompt: string;
  limits: string;
  add(this: void, files: readonly File[], options?: {
    delay?: number;
  }): void;
  message: Translator['message'];
}
export declare function sliderScale(field: ValueField): {
  min: number;
  max: number;
  step: number;
};
interface ChoiceOption {
  key: string;
  value: unknown;
  label: string;
  disabled?: boolean;
}
interface Choices {
  options: readonly ChoiceOption[];
  multiple: boolean;
  selected: readonly string[];
  select(this: void, key: string): void;
  clear: (() => void) | undefined;
  otherBox: ReactNode;
}
export declare function useChoices(props: WidgetProps): Choices;
export declare function useFiles(props: Pick<WidgetProps, 'control'>): Files;
interface MatrixRow {
  label: string;
  name: string;
  id: string | undefined;
  invalid: boolean;
  selected: string | undefined;
  select(this: void, key: string): void;
}
interface Matrix {
  rows: readonly MatrixRow[];
  options: readonly ChoiceOption[];
  fitsColumns: boolean;
  clear: (() => void) | undefined;
}
export declare function useMatrix({ field, value, control, issues, clearable, onChange }: WidgetProps): Matrix;
interface NumberText {
  format(this: void, value: unknown): string;
  parse(this: void, text: string): {
    value?: number | string;
    problem?: Problem;
  };
  toAscii(this: void, text: string): string;
  getInputProps(this: void, props: WidgetProps<number | string, string, ValueField>): InputProps;
  getAffixes(this: void, field: ValueField): {
    before: string;
    after: string;
  };
}
export declare function useNumberText(): NumberText;
export declare function usePendingWork(control: Pick<ControlProps, 'id'>): <Value>(work: (signal: AbortSignal) => Promise<Value>) => Promise<Value>;
interface RowsOptions<Item> {
  rows: readonly Item[];
  field?: FieldNode;
  label: string;
  rowLabel?: string;
  addLabel?: string;
  size: Size;
  readOnly: boolean;
  rowHeight?: number;
  renderRow: (item: Item, index: number) => ReactNode;
  onAdd: () => void;
  onRemove: (index: number) => void;
  onMove: (from: number, to: number) => void;
  onRestore?: (item: Item, index: number) => void;
}
export declare function useRows<Item extends {
  id: string | number;
}>(options: RowsOptions<Item>): RowsProps;
interface SearchState {
  multiple: boolean;
  text: string;
  setText(this: void, text: string): void;
  open: boolean;
  setOpen(this: void, open: boolean): void;
  options: readonly ChoiceOption[];
  status: 'ready' | 'loading' | 'failed';
  note: string;
  selected: readonly ChoiceOption[];
  select(this: void, option: ChoiceOption): void;
  remove(this: void, option: ChoiceOption): void;
  clear: (() => void) | undefined;
  retry(this: void): void;
  retryLabels: (() => void) | undefined;
}
interface Search extends SearchState {
  inputProps: InputProps & {
    onKeyDown(this: void, event: KeyboardEvent): void;
  };
  clearProps: ButtonProps | undefined;
  chips: readonly {
    key: string;
    label: string;
    removeProps: ButtonProps | undefined;
  }[];
  listNotice: ReactNode;
  labelsNotice: ReactNode;
}
export declare function useSearch(props: WidgetProps): Search;
type Name = 'radio' | 'select' | 'checkboxes' | 'search' | 'slider' | 'stars' | 'scale' | 'radiogrid' | 'ranklist';
export declare const widgetSuits: Readonly<Record<Name, (field: ValueField) => boolean>>;
type ReportedIssue = Pick<Issue, 'message'> & Partial<Issue>;
type PartType = 'Point' | 'LineString' | 'Polygon';
interface ShapePart {
  type: PartType;
  rings: number[][][];
}
interface ShapeViewProps {
  label: string;
  parts: readonly ShapePart[];
  only: PartType | undefined;
  gps: boolean;
  readOnly: boolean;
  onChange: (parts: readonly ShapePart[]) => void;
  onSketch?: (part: ShapePart | undefined) => void;
}
interface ShapeEditorProps extends WidgetProps<unknown, unknown, ValueField<{
  gps?: boolean;
} | undefined>> {
  view?: ComponentType<ShapeViewProps>;
  foldCoordinates?: boolean;
}
interface TermBoxProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  onChange: (text: string) => void;
  isLiteral: boolean;
}
interface TripleEditorProps extends WidgetProps<{
  s?: string;
  p?: string;
  o?: string;
}> {
  termBox?: ComponentType<TermBoxProps>;
}
export declare const ShapeEditor: ((props: ShapeEditorProps) => ReactNode) & {
  layout: Layout;
};
export declare const TripleEditor: ((props: TripleEditorProps) => ReactNode) & {
  layout: Layout;
};
export declare const defaultComponents: Readonly<Components>;
export declare function Frame(props: FrameProps): ReactNode;
type Props = WidgetProps<number | string, string>;
export declare function NumberBox(props: Props): ReactNode;
export declare const Form: <const Definition>(props: FormProps<Definition>) => ReactNode;
export declare function Fields(props: FieldsProps): ReactNode;
export type { AnswerProps, ButtonProps, ChoiceOption, Choices, Components, ControlProps, DraftStorage, FieldIssue, FieldName, FieldProps, FieldsProps, FieldsResolverOptions, FileItem, FileStore, FileValue, Files, FormHandle, FormProps, FormTools, FrameProps, HeaderProps, InputProps, Layout, Matrix, NoticeProps, NumberText, PartType, Plugin, Problem, ReportedIssue, ReviewProps, RootProps, RowProps, RowsOptions, RowsProps, Search, SectionProps, ShapeEditorProps, ShapePart, ShapeViewProps, StepsProps, SubmitDetails, SubmitHandler, SummaryProps, TermBoxProps, TextAreaProps, TripleEditorProps, Widget, WidgetPicker, WidgetProps, Widgets };