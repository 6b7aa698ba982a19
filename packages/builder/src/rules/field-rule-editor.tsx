import type { Path, Plugin } from '@formwork/spec';
import { type ReactElement, useId, useMemo } from 'react';
import { ConditionRows } from './condition-rows.tsx';
import { FormulaBox } from './formula-box.tsx';
import { type RuleProperty, ruleScopeOf } from './rule-scope.ts';
import { useRuleDraft } from './use-rule-draft.ts';

export interface FieldRuleEditorProps {
  definition: unknown;
  /** The field whose rule it is. Without one, the rule is about a whole record. */
  path?: Path;
  /** For `checks`, `value` is one check's rule. */
  property?: RuleProperty;
  /** Such as "Show when". */
  label?: string;
  /** A formula, or JsonLogic. */
  value: unknown;
  /** Gets only sound rules, and `undefined` for none. */
  onChange(this: void, rule: unknown): void;
  plugins?: readonly Plugin[];
  locale?: string;
}

const NO_PLUGINS: readonly Plugin[] = [];

function Editor({
  definition,
  path,
  property,
  label,
  value,
  onChange,
  plugins = NO_PLUGINS,
  locale,
}: FieldRuleEditorProps): ReactElement {
  const scope = useMemo(
    () => ruleScopeOf(definition, plugins, locale, path, property),
    [definition, plugins, locale, path, property],
  );
  const { text, rows, mistake, isUnsaved, fitsRows, setText, setRows, toggleView, leave } = useRuleDraft(
    scope,
    value,
    onChange,
  );
  const { message } = scope.translator;
  const id = useId();
  const note = scope.isValue ? !text && property === 'compute' && 'rules_value_hint' : !fitsRows && 'rules_text_only';
  return (
    <fieldset className="formwork-rule" aria-labelledby={`${id}-label`}>
      <div className="formwork-rule-head">
        <span id={`${id}-label`}>{label ?? message(scope.isValue ? 'rules_formula' : 'rules_conditions')}</span>
        {!scope.isValue && (
          <button type="button" className="formwork-button" data-quiet disabled={!fitsRows} onClick={toggleView}>
            {message(rows ? 'rules_as_formula' : 'rules_as_rows')}
          </button>
        )}
      </div>
      {rows ? (
        <ConditionRows scope={scope} value={rows} onChange={setRows} />
      ) : (
        <FormulaBox
          scope={scope}
          text={text}
          mistake={mistake}
          labelledBy={`${id}-label`}
          describedBy={`${id}-status`}
          onChange={setText}
          onBlur={leave}
        />
      )}
      <div id={`${id}-status`} className="formwork-rule-status">
        <p aria-live="polite" className="formwork-rule-mistake">
          {mistake && message(mistake.code, mistake.params)}
        </p>
        {isUnsaved && <p className="formwork-rule-note">{message('rules_unsaved')}</p>}
        {note && !mistake && <p className="formwork-rule-note">{message(note)}</p>}
      </div>
    </fieldset>
  );
}

/** Edits one rule of a field, as rows or as a formula. It needs a `.formwork` around it. */
export function FieldRuleEditor(props: FieldRuleEditorProps): ReactElement {
  // What is half entered for one field must not show on the next.
  return <Editor key={`${props.path?.join()} ${props.property}`} {...props} />;
}
