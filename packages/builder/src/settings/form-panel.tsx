import type { Outline } from '@formwork/spec/inspect';
import type { ReactNode } from 'react';
import { setProperty } from '../edits/index.ts';
import { useTools } from '../state/context.ts';
import { Fold } from './fold.tsx';
import { flagSetting, type Setting, textSetting } from './setting.ts';
import { SettingsForm } from './settings-form.tsx';

const KEYS = {
  key_select: '↑ ↓',
  key_move: 'Alt + ↑ ↓',
  key_rename: 'Enter',
  duplicate: 'Ctrl/⌘ + D',
  delete: 'Delete',
  undo: 'Ctrl/⌘ + Z',
  redo: 'Ctrl/⌘ + Shift + Z',
};

export function FormPanel({ outline }: { outline: Outline }): ReactNode {
  const tools = useTools();
  const { say, plugins } = tools;
  const paged: Setting = {
    ...flagSetting(tools, outline, 'layout', say('paged')),
    value: outline.isPaged,
    edit: (isOn) => (definition) => setProperty(definition, [], 'layout', isOn ? 'pages' : undefined, plugins),
  };
  const settings = [
    textSetting(tools, outline, 'title', { label: say('title') }),
    textSetting(tools, outline, 'description', { type: 'text', label: say('description') }),
    paged,
    flagSetting(tools, outline, 'markdown', say('markdown')),
  ];
  return (
    <>
      <div className="formwork-builder-group">
        {outline.style === 'walls' ? (
          <p className="formwork-muted formwork-builder-rule">{say('refused_walls_style')}</p>
        ) : (
          <SettingsForm path={[]} settings={settings} />
        )}
      </div>
      <Fold code="keys" startsOpen={false}>
        <dl className="formwork-builder-keys">
          {Object.entries(KEYS).flatMap(([code, keys]) => [
            <dt key={code}>{say(code)}</dt>,
            <dd key={keys}>
              <kbd dir="ltr">{keys}</kbd>
            </dd>,
          ])}
        </dl>
      </Fold>
    </>
  );
}
