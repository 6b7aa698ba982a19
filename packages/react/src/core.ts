// Everything public that has no look. The default skin imports this file and no other, so any skin can do what it does.
export type { FileStore, FileValue } from '@formwork/spec';
export type {
  AnswerProps,
  ButtonProps,
  Components,
  FrameProps,
  HeaderProps,
  InputProps,
  Layout,
  NoticeProps,
  ReviewProps,
  RootProps,
  RowProps,
  RowsProps,
  SectionProps,
  StepsProps,
  SummaryProps,
  TextAreaProps,
} from './components.ts';
export { Field, type FieldProps } from './form/fields/placed-field.tsx';
export type { FormHandle } from './form/handle.ts';
export type { FieldsProps, FormProps } from './form/props.ts';
export { fieldsResolver, type FieldsResolverOptions } from './form/resolver.ts';
export { Button } from './form/button.tsx';
export { SubmitButton } from './form/submit-button.tsx';
export { type FormTools, useFormTools } from './hooks/context.ts';
export type { Files } from './hooks/files/use-file-field.ts';
export type { FileItem } from './hooks/files/use-file-items.ts';
export { sliderScale } from './hooks/slider-scale.ts';
export { type ChoiceOption, type Choices, useChoices } from './hooks/use-choices.ts';
export { useFiles } from './hooks/use-files.ts';
export { type Matrix, useMatrix } from './hooks/use-matrix.ts';
export { type NumberText, useNumberText } from './hooks/use-number-text.ts';
export { usePendingWork } from './hooks/use-pending-work.ts';
export { type RowsOptions, useRows } from './hooks/use-rows.tsx';
export { type Search, useSearch } from './hooks/use-search.tsx';
export { widgetSuits } from './hooks/widget-suits.ts';
export type { DraftStorage } from './state/drafts/draft-keeper.ts';
export type { FieldName } from './state/locate.ts';
export type { ReportedIssue } from './state/report.ts';
export type { SubmitDetails, SubmitHandler } from './state/submission.ts';
export type {
  ControlProps,
  FieldIssue,
  Plugin,
  Problem,
  Widget,
  WidgetPicker,
  WidgetProps,
  Widgets,
} from './widget.ts';
