import { Plugin } from "@formwork/react";
import { Plugin as Plugin$1, Source } from "@formwork/spec";
import { CSSProperties, ReactNode } from "react";
interface BuilderProps<Definition = unknown> {
  value: Definition;
  onChange(this: void, definition: Edited<Definition>): void;
  plugins?: readonly Plugin[];
  locale?: string;
  source?: Source;
  className?: string;
  style?: CSSProperties;
}
type Edited<Definition> = Definition extends string | null | undefined ? object : Definition;
export declare function Builder<Definition>(props: BuilderProps<Definition>): ReactNode;
interface RuleEditorProps {
  definition: unknown;
  value: string | undefined;
  onChange(this: void, formula: string): void;
  label?: string;
  plugins?: readonly Plugin$1[];
  locale?: string;
}
export declare const RuleEditor: (props: RuleEditorProps) => ReactNode;
export type { BuilderProps, RuleEditorProps };