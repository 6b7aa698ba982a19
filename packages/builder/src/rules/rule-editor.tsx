import type { Plugin } from '@formwork/spec';
import type { ReactElement } from 'react';
import { FieldRuleEditor } from './field-rule-editor.tsx';

export interface RuleEditorProps {
  /** The Walls or Daybed definition, as an object, whose fields the rule may name. */
  definition: unknown;
  /** A formula, or `""` for none. */
  value: string | undefined;
  /** Gets only formulas with no mistake, and `""` once the last condition is removed. */
  onChange(this: void, formula: string): void;
  /** Its heading, which is "Conditions" unless you say. */
  label?: string;
  plugins?: readonly Plugin[];
  locale?: string;
}

/** Edits a condition about a form's answers, such as a filter, as rows or as a formula. */
export function RuleEditor({ onChange, ...props }: RuleEditorProps): ReactElement {
  return (
    <div className="formwork">
      <FieldRuleEditor {...props} onChange={(rule) => onChange(typeof rule === 'string' ? rule : '')} />
    </div>
  );
}
