import type { OutlineField } from '@formwork/spec/inspect';
import { type ReactNode, useState } from 'react';
import { getAt, setProperty } from '../edits/index.ts';
import { Icon } from '../icons/icon.tsx';
import { TextBox } from '../parts/text-box.tsx';
import { textOf } from '../state/cards.ts';
import { changed, withText } from '../state/commands.ts';
import { useTools } from '../state/context.ts';
import type { Edit } from '../state/editor.ts';
import { RuleSetting } from './rule-setting.tsx';

/** They may be written as JSON text, which `getAt` reads. */
function checksOf(properties: unknown): unknown[] {
  const checks: unknown[] = [];
  for (let check; (check = getAt(properties, ['checks', checks.length])) !== undefined;) checks.push(check);
  return checks;
}

/** The rules that an answer must meet, each with its message. A new one is written once it has a rule. */
export function ChecksEditor({ field: { path, properties } }: { field: OutlineField }): ReactNode {
  const tools = useTools();
  const { say, plugins, translator } = tools;
  const [wanted, setWanted] = useState(0);
  const checks = checksOf(properties);
  const count = Math.max(checks.length, Math.min(wanted, checks.length + 1));

  const setRule =
    (index: number, rule: unknown): Edit =>
    (definition) => {
      const { length } = checksOf(getAt(definition, path));
      const set = (at: (string | number)[], value: unknown): ReturnType<Edit> =>
        setProperty(definition, path, ['checks', ...at], value, plugins);
      if (index < length)
        return rule === undefined ? set(length > 1 ? [index] : [], undefined) : set([index, 'rule'], rule);
      if (rule === undefined) return changed(definition, path);
      const check = { rule, message: say('new_check') };
      return length > 0 ? set([index], check) : set([], [check]);
    };

  return (
    <>
      {Array.from({ length: count }, (_, index) => (
        <div key={index}>
          <RuleSetting
            path={path}
            property="checks"
            label={say('check', { number: index + 1 })}
            value={getAt(checks, [index, 'rule'])}
            edit={(rule) => setRule(index, rule)}
          />
          {index < checks.length && (
            <div className="formwork-field">
              <label>
                {say('check_message')}
                <TextBox
                  value={textOf(getAt(checks, [index, 'message']), translator)}
                  edit={(text) => (definition) =>
                    changed(
                      text ? withText(tools, definition, [...path, 'checks', index, 'message'], text) : definition,
                      path,
                    )
                  }
                />
              </label>
            </div>
          )}
        </div>
      ))}
      <div className="formwork-builder-links formwork-builder-rule">
        <button type="button" className="formwork-builder-tool" onClick={() => setWanted(checks.length + 1)}>
          <Icon name="plus" />
          <span>{say('add_check')}</span>
        </button>
      </div>
    </>
  );
}
