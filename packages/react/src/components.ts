// The parts that a form is drawn with. Each only draws: spread what ends in `Props`, and render what is a node.
import type { DataField, FieldNode } from '@formwork/spec';
import type {
  ComponentPropsWithoutRef,
  ComponentType,
  CSSProperties,
  FocusEvent,
  HTMLAttributes,
  MouseEvent,
  ReactNode,
  Ref,
} from 'react';

/** How the frame names a widget: a label above it, a label beside it, a legend around it, or not at all. */
export type Layout = 'label' | 'inline' | 'group' | 'bare';

// Each element type has its own kind of ref, and this one suits them all.
type AnyRef = { ref: Ref<never> };

export interface RootProps {
  /** `<Form>` is a form, and `<Fields>` a div. */
  as: 'form' | 'div';
  rootProps: HTMLAttributes<HTMLElement>;
  children: ReactNode;
}

export interface FrameProps {
  field: FieldNode;
  layout: Layout;
  label: ReactNode;
  /** The id of the control, for a `<label>`. */
  controlId: string;
  /** Each comes with the id that the control's `aria-describedby` names. */
  hint:
    | { id: string; text: string; /** `text` with its Markdown and live values, if it has any. */ content?: ReactNode }
    | undefined;
  error: { id: string; text: string } | undefined;
  warning: { id: string; text: string } | undefined;
  required: boolean;
  /** For the outermost element: the styling hooks, and the handler that checks the field when it is left. */
  rootProps: Pick<ComponentPropsWithoutRef<'div'>, 'id' | 'className' | 'aria-describedby'> & {
    onBlur?: (event: FocusEvent<HTMLElement>) => void;
  };
  children: ReactNode;
}

/** A nested object or a group. */
export interface SectionProps extends FrameProps {
  /** How many objects are around it, the form's own included. */
  depth: number;
  /** For the button that collapses it. Absent where it always stays open. */
  toggleProps: { 'aria-expanded': boolean; 'aria-controls': string; onClick(this: void): void } | undefined;
  /** For the element around `children`, which is hidden while the section is collapsed. */
  bodyProps: { id: string } & AnyRef;
}

export interface ButtonProps extends ComponentPropsWithoutRef<'button'> {
  /** An `icon` has a glyph as its child, and an `aria-label`. */
  variant?: 'primary' | 'quiet' | 'icon';
  'data-action'?: string;
}

export type InputProps = ComponentPropsWithoutRef<'input'>;

export type TextAreaProps = ComponentPropsWithoutRef<'textarea'>;

export interface RowsProps {
  children: ReactNode;
  /** The same rows in runs, for a part that lets the browser skip those that are off screen. */
  blocks: readonly { key: number; style: CSSProperties | undefined; children: ReactNode }[];
  /** An estimate in rem, given only for a long list. */
  rowHeight: number | undefined;
  /** Add and, once a row has been removed, Undo. */
  addButton: ReactNode;
}

export interface RowProps {
  index: number;
  label: string;
  rootProps: { id: string };
  /** The buttons that move and remove it. */
  actions: ReactNode;
  children: ReactNode;
}

export interface SummaryProps {
  rootProps: { role: 'alert'; tabIndex: -1; 'aria-labelledby': string } & AnyRef;
  title: { id: string; text: string };
  items: readonly {
    key: string;
    message: string;
    /** The row or section that the field is in. */
    place: string | undefined;
    /** Absent for an issue that has no field. */
    linkProps: { href: string; onClick(this: void, event: MouseEvent): void } | undefined;
  }[];
  /** Where `items` are only the first ten, the button that shows the rest. */
  moreButton: ReactNode;
}

/** The progress through a form of several pages. */
export interface StepsProps {
  label: string;
  current: number;
  /** `onSelect` is absent for a step that has not been reached. */
  steps: readonly { key: number; title: string; onSelect: (() => void) | undefined }[];
}

/** The title of a form, or of a step. */
export interface HeaderProps {
  level: 2 | 3;
  title: ReactNode;
  /** "Step 2 of 4". It belongs inside the heading. */
  caption?: string;
  description: ReactNode;
  /** A step's heading takes the focus. */
  headingProps?: { tabIndex: -1 } & AnyRef;
}

/** One step's answers, on the last page. */
export interface ReviewProps {
  level: 3 | 4;
  title: string;
  action: ReactNode;
  children: ReactNode;
}

export interface NoticeProps {
  tone: 'info' | 'warning' | 'error' | 'loading';
  /** Technical text, such as what is wrong with a definition. */
  details?: string;
  action?: ReactNode;
  children: ReactNode;
}

/** A field in a document. `children` is its value, as text or plain HTML. */
export interface AnswerProps extends FrameProps {
  field: DataField;
  /** Absent if it is unanswered, and for a password. */
  value: unknown;
}

export interface Components {
  Root: ComponentType<RootProps>;
  Header: ComponentType<HeaderProps>;
  Frame: ComponentType<FrameProps>;
  Section: ComponentType<SectionProps>;
  Input: ComponentType<InputProps>;
  TextArea: ComponentType<TextAreaProps>;
  Button: ComponentType<ButtonProps>;
  /** Around Submit, Back, Next and the host's `actions`. */
  Actions: ComponentType<{ children: ReactNode }>;
  Rows: ComponentType<RowsProps>;
  Row: ComponentType<RowProps>;
  Summary: ComponentType<SummaryProps>;
  Steps: ComponentType<StepsProps>;
  Review: ComponentType<ReviewProps>;
  Notice: ComponentType<NoticeProps>;
  Answer: ComponentType<AnswerProps>;
}
