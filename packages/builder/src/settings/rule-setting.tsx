import { memo, type NamedExoticComponent } from 'react';
import type { Path } from '@formwork/spec';
import { setProperty } from '../edits/index.ts';
import { FieldRuleEditor, type RuleProperty } from '../rules/index.ts';
import { useEditorState, useTools } from '../state/context.ts';
import type { Edit } from '../state/editor.ts';
import { useSame } from '../state/use-same.ts';

interface Props {
  path: Path;
  property: RuleProperty;
  label: string;
  value: unknown;
  /** By default, the rule is the property's whole value. */
  edit?(this: void, rule: unknown): Edit;
}

/** The rule editor reads every field, so it does not follow each keystroke in another box. */
export const RuleSetting: NamedExoticComponent<Props> = memo(
  function RuleSetting({ property, label, value, edit, ...given }) {
    const { editor, plugins, translator } = useTools();
    const path = useSame(given.path);
    const definition = useEditorState(({ settled }) => settled);
    const onChange = (rule: unknown): void =>
      void editor.apply(edit?.(rule) ?? ((root) => setProperty(root, path, property, rule, plugins)), {
        box: `${path.join()} ${label}`,
      });
    return (
      <div className="formwork-builder-rule">
        <FieldRuleEditor
          {...{ definition, path, property, label, value, plugins, onChange }}
          locale={translator.locale}
        />
      </div>
    );
  },
  (a, b) => a.value === b.value && a.label === b.label && a.edit === b.edit && a.path.join() === b.path.join(),
);
