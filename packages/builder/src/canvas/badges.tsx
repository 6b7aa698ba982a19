import type { ReactNode } from 'react';
import type { OutlineField } from '../edits/index.ts';
import { Icon, type IconName } from '../parts/icon.tsx';
import { MistakeList } from '../parts/mistake-list.tsx';
import { isSet } from '../state/cards.ts';
import { useEditorState, useTools } from '../state/context.ts';

const RULES: [property: string, icon: IconName][] = [
  ['visibleWhen', 'branch'],
  ['requiredWhen', 'branch'],
  ['compute', 'total'],
];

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
                  {say(code)} <bdi>{properties[code]}</bdi>
                </span>
              ) : (
                say(`badge_${code}`)
              )}
            </span>
          ))}
        </div>
      )}
      {mistakes && <MistakeList mistakes={mistakes} />}
    </>
  );
}
