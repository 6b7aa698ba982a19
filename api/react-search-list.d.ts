import { ComponentPropsWithoutRef, HTMLAttributes, KeyboardEvent, ReactNode, Ref } from "react";
import { FieldNode, Issue, MessageParams, Path, ValueField } from "@formwork/spec";
interface ButtonProps extends ComponentPropsWithoutRef<'button'> {
  variant?: 'primary' | 'quiet' | 'icon';
  'data-action'?: string;
}
type InputProps = ComponentPropsWithoutRef<'input'>;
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
interface ChoiceOption {
  key: string;
  value: unknown;
  label: string;
  disabled?: boolean;
}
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
type ElementProps = HTMLAttributes<HTMLElement> & {
  ref?: Ref<never>;
};
interface SearchList extends Omit<Search, 'inputProps'> {
  inputProps: InputProps;
  popupProps: ElementProps;
  listProps: ElementProps;
  items: readonly {
    key: string;
    label: string;
    isPicked: boolean;
    itemProps: ElementProps;
  }[];
}
export declare function useSearchList(props: WidgetProps): SearchList;
export type { SearchList };