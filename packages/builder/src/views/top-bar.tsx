import { Tabs } from 'radix-ui';
import { lazy, type ReactNode, useState } from 'react';
import { Icon } from '../parts/icon.tsx';
import { IconButton } from '../parts/icon-button.tsx';
import { OnDemand } from '../parts/on-demand.tsx';
import { travel } from '../state/commands.ts';
import { useEditorState, useTools } from '../state/context.ts';

const ExportMenu = lazy(() => import('./export-menu.tsx'));

/** Counts the mistakes, and leads to each in turn. */
function MistakeCount({ onFollow }: { onFollow: () => void }): ReactNode {
  const { editor, say } = useTools();
  const errors = [...useEditorState(({ mistakes }) => mistakes).values()].flat().filter(({ tone }) => tone === 'error');
  function follow(): void {
    const at = errors.findLastIndex(({ path }) => path.join() === editor.state.selected.join());
    onFollow();
    editor.select(errors[(at + 1) % errors.length]?.path ?? [], 'card');
  }
  return (
    errors.length > 0 && (
      <button type="button" className="formwork-builder-tool" data-tone="error" onClick={follow}>
        <Icon name="alert" />
        <span>{say('mistakes', { count: errors.length })}</span>
      </button>
    )
  );
}

export function TopBar({ onBuild }: { onBuild: () => void }): ReactNode {
  const tools = useTools();
  const { say } = tools;
  const canUndo = useEditorState((state) => state.canUndo);
  const canRedo = useEditorState((state) => state.canRedo);
  const [hasMenu, setHasMenu] = useState(false);
  const exportButton = (
    <button type="button" className="formwork-builder-tool" aria-haspopup="menu" onClick={() => setHasMenu(true)}>
      <Icon name="download" />
      <span data-if-room>{say('export')}</span>
    </button>
  );
  return (
    <div className="formwork-builder-bar formwork-builder-dense">
      <Tabs.List>
        {['build', 'preview', 'translations'].map((view) => (
          <Tabs.Trigger key={view} value={view} className="formwork-builder-tab">
            {say(view)}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <MistakeCount onFollow={onBuild} />
      <IconButton icon="undo" label={say('undo')} disabled={!canUndo} onClick={() => travel(tools, 'undo')} />
      <IconButton icon="redo" label={say('redo')} disabled={!canRedo} onClick={() => travel(tools, 'redo')} />
      {hasMenu ? (
        <OnDemand fallback={exportButton}>
          <ExportMenu trigger={exportButton} />
        </OnDemand>
      ) : (
        exportButton
      )}
    </div>
  );
}
