import type { Path } from '@formwork/spec';
import { type OutlineField, outlineOf } from '@formwork/spec/inspect';
import type { ReactNode } from 'react';
import { isSet } from '../edits/index.ts';
import { Icon, type IconName } from '../icons/icon.tsx';
import { MistakeList } from '../parts/mistake-list.tsx';
import { useEditorState, useTools } from '../state/context.ts';
import { ruleInWords } from './rule-in-words.ts';

const RULES: [property: string, icon: IconName][] = [
  ['visibleWhen', 'branch'],
  ['requiredWhen', 'branch'],
  ['compute', 'total'],
  ['choicesWhen', 'branch'],
  ['rowsFrom', 'total'],
  ['defaultFrom', 'total'],
  ['resetOn', 'branch'],
];

const HAS_OWN_WORDS = ['visibleWhen', 'requiredWhen', 'compute', 'hidden'];

/** It follows at a pause in typing, since that takes reading every rule. */
function Formula({ path, property, written }: { path: Path; property: string; written: string }): ReactNode {
  const { editor, translator } = useTools();
  const words = useEditorState(({ settled }) =>
    ruleInWords(outlineOf(settled, editor.plugins), path, property, translator),
  );
  return <bdi>{words || written}</bdi>;
}

/** What the canvas cannot show by drawing the field: its rules and its mistakes. */
export function Badges({ field: { path, properties } }: { field: OutlineField }): ReactNode {
  const { say } = useTools();
  const key = path.join();
  const mistakes = useEditorState((state) => state.mistakes.get(key));
  const badges = RULES.filter(([property]) => isSet(properties[property]));
  if (properties.widget === 'hidden') badges.push(['hidden', 'hidden']);
  return (
    <>
      {badges.length > 0 && (
        <div className="formwork-builder-badges">
          {badges.map(([code, icon]) => (
            <span key={code} className="formwork-builder-badge">
              <Icon name={icon} />
              {typeof properties[code] === 'string' && !properties[code].startsWith('{"') ? (
                <span>
                  {say(code)} <Formula path={path} property={code} written={properties[code]} />
                </span>
              ) : (
                say(HAS_OWN_WORDS.includes(code) ? `badge_${code}` : code)
              )}
            </span>
          ))}
        </div>
      )}
      {mistakes && <MistakeList mistakes={mistakes} />}
    </>
  );
}
