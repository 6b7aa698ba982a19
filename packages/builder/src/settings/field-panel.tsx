import { type OutlineField, takesRule } from '@formwork/spec/inspect';
import { Direction } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { holdsData, isSet } from '../edits/index.ts';
import { MistakeList } from '../parts/mistake-list.tsx';
import type { RuleProperty } from '../rules/index.ts';
import { isStep } from '../state/cards.ts';
import { useEditorState, useTools } from '../state/context.ts';
import { CalculationEditor } from './calculation-editor.tsx';
import { ChecksEditor } from './checks-editor.tsx';
import { ChoicesEditor } from './choices-editor.tsx';
import {
  answerSettings,
  basicSettings,
  choiceListsOf,
  defaultSetting,
  labelSetting,
  placeSettings,
  advancedSettings,
  typeSetting,
} from './field-settings.ts';
import { Fold } from './fold.tsx';
import { RuleSetting } from './rule-setting.tsx';
import { SettingsForm } from './settings-form.tsx';

const MORE_RULES = [
  'requiredWhen',
  'readOnlyWhen',
  'choicesWhen',
  'rowsFrom',
  'compute',
  'defaultFrom',
  'resetOn',
] as const;

function Rule({ field, property }: { field: OutlineField; property: RuleProperty }): ReactNode {
  return (
    <RuleSetting
      path={field.path}
      property={property}
      label={useTools().say(property)}
      value={field.properties[property]}
    />
  );
}

function Advanced({ field }: { field: OutlineField }): ReactNode {
  const tools = useTools();
  return (
    <>
      <SettingsForm path={field.path} settings={[defaultSetting(tools, field)]} />
      <SettingsForm path={field.path} settings={advancedSettings(tools, field)} />
    </>
  );
}

/** A field's settings, with the common ones first. */
export default function FieldPanel({ field }: { field: OutlineField }): ReactNode {
  const tools = useTools();
  const { editor, say } = tools;
  const { path, properties, isItem, parent } = field;
  const mistakes = useEditorState((state) => state.mistakes.get(path.join()));
  // An editor must not jump elsewhere at the moment that its rule is set or cleared.
  const [[isCalculated, hasAdvancedRules]] = useState([
    isSet(properties.compute),
    [...MORE_RULES, 'checks'].some((name) => name !== 'compute' && isSet(properties[name])),
  ]);
  const answer = answerSettings(tools, field);
  const item = field.children.find((child) => child.isItem);
  const other = isItem ? parent : item;
  const lists = choiceListsOf(field);
  return (
    <Direction.Provider dir={tools.direction}>
      <div className="formwork-builder-group">
        {mistakes && <MistakeList mistakes={mistakes} />}
        <SettingsForm path={path} settings={[labelSetting(tools, field)]} />
        {lists.map((property) => (
          <ChoicesEditor key={property} field={field} property={property} />
        ))}
        {isCalculated && <CalculationEditor field={field} />}
        <SettingsForm path={path} settings={basicSettings(tools, field)} />
        {!isItem && <Rule field={field} property="visibleWhen" />}
      </div>
      <div className="formwork-builder-group">
        {!isStep(editor.state.outline, field) && <SettingsForm path={path} settings={[typeSetting(tools, field)]} />}
        <SettingsForm path={path} settings={placeSettings(tools, field)} />
        {other && (
          <div className="formwork-builder-links formwork-builder-rule">
            <button type="button" className="formwork-builder-tool" onClick={() => editor.select(other.path, 'card')}>
              <span>{say(isItem ? 'list_settings' : 'item_settings')}</span>
            </button>
          </div>
        )}
      </div>
      {answer.some(Boolean) && (
        <Fold code="answer" startsOpen>
          <SettingsForm path={path} settings={answer} />
        </Fold>
      )}
      {holdsData(field) && (
        <Fold code="more_rules" startsOpen={hasAdvancedRules === true}>
          {MORE_RULES.filter((name) => isSet(properties[name]) || takesRule(field, name))
            .filter((name) => name !== 'compute' || !isCalculated)
            .map((name) => (
              <Rule key={name} field={field} property={name} />
            ))}
          <ChecksEditor field={field} />
        </Fold>
      )}
      <Fold code="more" startsOpen={false}>
        <Advanced field={field} />
      </Fold>
    </Direction.Provider>
  );
}
