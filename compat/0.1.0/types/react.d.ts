import { AsyncCheck, Catalogue, FieldNode, Issue, JsonObject, MessageParams, PartialValues, Path, Plugin as Plugin$1, Source, Translator, ValueField, ValuesOf } from "@formwork/spec";
import { ComponentProps, ComponentType, FocusEvent, ReactNode, Ref, RefObject } from "react";
import { FieldValues, Resolver } from "react-hook-form";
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
  placeholder: string | undefined;
  autoComplete: string | undefined;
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
type Layout = 'label' | 'inline' | 'group' | 'bare';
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
}
type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
interface FrameProps {
  field: FieldNode;
  layout: Layout;
  label: ReactNode;
  controlId: string;
  hint: {
    id: string;
    text: string;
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
  rootProps: Pick<ComponentProps<'div'>, 'id' | 'className' | 'aria-describedby'> & {
    onBlur?: (event: FocusEvent<HTMLElement>) => void;
  };
  children: ReactNode;
}
export declare function Frame({ layout, label, controlId, hint, error, warning, rootProps, children }: FrameProps): ReactNode;
type FieldName = string | Readonly<Path>;
interface FieldProps {
  name: FieldName;
}
export declare function Field({ name }: FieldProps): ReactNode;
interface FormTools extends Translator {
  source: Source | undefined;
  announce(this: void, text: string): void;
}
export declare const useFormTools: () => FormTools;
type SubmitHandler<Values = JsonObject> = (values: Values) => unknown;
interface FormHandle<Values = JsonObject> {
  getValues(this: void): PartialValues<Values>;
  setValue(this: void, name: FieldName, value: unknown): void;
  reset(this: void, values?: PartialValues<Values, null>): void;
  submit(this: void): Promise<boolean>;
  focus(this: void, name: FieldName): void;
}
interface CommonProps<Definition = unknown> {
  definition: Definition;
  plugins?: readonly Plugin[];
  widgets?: Widgets;
  fieldWidgets?: Readonly<Record<string, Widget>>;
  frame?: ComponentType<FrameProps>;
  locale?: string;
  messages?: Catalogue;
  source?: Source;
  asyncChecks?: Readonly<Record<string, AsyncCheck>>;
  readOnly?: boolean;
  children?: ReactNode;
}
type NativeProps = Pick<ComponentProps<'form'>, 'id' | 'className' | 'style' | 'dir' | 'autoComplete' | 'aria-label' | 'aria-labelledby'>;
type Loadable<Values> = string extends keyof Values ? object : PartialValues<Values, null>;
interface FormProps<Definition = unknown> extends CommonProps<Definition>, NativeProps {
  defaultValues?: NoInfer<Loadable<ValuesOf<Definition>>>;
  onSubmit?: NoInfer<SubmitHandler<ValuesOf<Definition>>>;
  onChange?: NoInfer<(values: PartialValues<ValuesOf<Definition>>) => void>;
  draftKey?: string;
  draftStorage?: DraftStorage;
  ref?: NoInfer<Ref<FormHandle<ValuesOf<Definition>>>> | RefObject<FormHandle | null>;
}
export declare function Form<const Definition>(props: FormProps<Definition>): ReactNode;
export declare function SubmitButton({ children, ...attributes }: ComponentProps<'button'>): ReactNode;
interface FieldsProps extends CommonProps {
  name?: string;
}
export declare function Fields(props: FieldsProps): ReactNode;
type Under<Name, Values> = Name extends `${infer First}.${infer Rest}` ? Record<First, Under<Rest, Values>> : Name extends string ? Record<Name, Values> : Values;
interface FieldsResolverOptions<Input extends FieldValues = FieldValues, Name extends string | undefined = string | undefined, Output = Input> extends Pick<CommonProps, 'plugins' | 'locale' | 'messages' | 'source' | 'asyncChecks'> {
  name?: Name;
  resolver?: Resolver<Input, unknown, Output>;
}
export declare function fieldsResolver<const Definition, Input extends FieldValues = FieldValues, const Name extends string | undefined = undefined, Output = Input>(definition: Definition, options?: FieldsResolverOptions<Input, Name, Output>): Resolver<Input, unknown, NoInfer<Output & Under<Name, ValuesOf<Definition>>>>;
export declare const ShapeEditor: ((props: ShapeEditorProps) => ReactNode) & {
  layout: Layout;
};
export declare const TripleEditor: ((props: TripleEditorProps) => ReactNode) & {
  layout: Layout;
};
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
}
interface ShapeEditorProps extends WidgetProps<unknown, unknown, ValueField<{
  gps?: boolean;
} | undefined>> {
  view?: ComponentType<ShapeViewProps>;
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
export type { ControlProps, DraftStorage, FieldIssue, FieldName, FieldProps, FieldsProps, FieldsResolverOptions, FormHandle, FormProps, FormTools, FrameProps, Layout, PartType, Plugin, Problem, ReportedIssue, ShapeEditorProps, ShapePart, ShapeViewProps, SubmitHandler, TermBoxProps, TripleEditorProps, Widget, WidgetPicker, WidgetProps, Widgets };