export type { DraftStorage } from './drafts/draft-keeper.ts';
export { Frame, type FrameProps } from './fields/frame.tsx';
export { Field, type FieldProps } from './fields/placed-field.tsx';
export { type FormTools, useFormTools } from './form/context.ts';
export { Form } from './form/form.tsx';
export type { FormHandle } from './form/handle.ts';
export type { FormProps } from './form/props.ts';
export { SubmitButton } from './form/submit-button.tsx';
export { Fields, type FieldsProps } from './host-form/fields.tsx';
export { fieldsResolver, type FieldsResolverOptions } from './host-form/resolver.ts';
export { ShapeEditor, TripleEditor } from './on-demand/widgets.ts';
export type { FieldName } from './state/locate.ts';
export type { ReportedIssue } from './state/report.ts';
export type { SubmitHandler } from './state/submission.ts';
export type {
  ControlProps,
  FieldIssue,
  Layout,
  Plugin,
  Problem,
  Widget,
  WidgetPicker,
  WidgetProps,
  Widgets,
} from './widget.ts';
export type { PartType, ShapePart } from './widgets/shape/parts.ts';
export type { ShapeEditorProps, ShapeViewProps } from './widgets/shape/shape-editor.tsx';
export type { TermBoxProps, TripleEditorProps } from './widgets/triple.tsx';
