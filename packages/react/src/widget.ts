import type { FieldNode, Issue, MessageParams, Path, Plugin as SpecPlugin, ValueField } from '@formwork/spec';
import type { ComponentType, ReactNode } from 'react';
import type { Components, Layout } from './components.ts';

/** Why what was entered cannot be turned into a value yet. */
export interface Problem {
  code: string;
  params?: MessageParams;
  /** The part at fault. The error summary links to the element whose id is `control.id` and these, joined by `-`. */
  at?: Path;
  /** The widget shows the message itself, so the frame leaves it out. */
  inline?: boolean;
}

/** An issue whose path starts at its field. */
export interface FieldIssue extends Issue {
  inline?: boolean;
}

/** Attributes that tie a control to its label, hint and error. */
export interface ControlProps {
  id: string;
  name: string;
  /** Also true while the form is disabled. */
  readOnly: boolean;
  disabled?: true;
  placeholder: string | undefined;
  autoComplete: string | undefined;
  /** These three are there only where a uiSchema asks for them. */
  autoFocus?: boolean;
  rows?: number;
  accept?: string;
  'aria-describedby': string | undefined;
  'aria-invalid': true | undefined;
  'aria-required': true | undefined;
}

export interface WidgetProps<Value = unknown, Entry = unknown, Field extends FieldNode = ValueField> {
  field: Field;
  label: string;
  /** Not yet checked: a loaded record can hold anything. */
  value: Value | undefined;
  /** What the widget last passed to `onChange` as `entry`, until the value is set from outside. */
  entry: Entry | undefined;
  /** `entry` is for input that says more than its value does, such as the text "2.0". */
  onChange(this: void, value: Value | undefined, details?: { entry: Entry; problems?: Problem[] }): void;
  control: ControlProps;
  issues: readonly FieldIssue[];
  /** It is optional, or inside something that is, so there must be a way to leave it unanswered again. */
  clearable: boolean;
  /** For an object, a list or a group: its fields, as the form would draw them. */
  children?: ReactNode;
}

// Method syntax lets a widget ask for narrower props than these: it knows the type that it is registered for.
type Render = { render(props: WidgetProps<unknown, unknown, FieldNode>): ReactNode }['render'];

export type Widget = (Render | ComponentType<WidgetProps>) & {
  layout?: Layout;
  /** Whether it can enter this field's data. A field that names a widget that cannot gets its type's own. */
  suits?: (field: ValueField) => boolean;
  /** @internal It only passes these props to this component, so the form draws that, and new props do not remount it. */
  preset?: readonly [component: ComponentType<never>, props: object];
};

/** Stands in for a widget, and names the one that suits a field. */
export interface WidgetPicker {
  pick(field: ValueField, hasSource: boolean): string;
}

/** By type name, or by the name that a field gives as its `widget`. */
export type Widgets = Readonly<Record<string, Widget | WidgetPicker>>;

export interface Plugin extends SpecPlugin {
  widgets?: Widgets;
  components?: Partial<Components>;
}
