import { type ReactNode, useState } from 'react';
import { Icon } from '../icons/icon.tsx';
import { IconButton } from '../parts/icon-button.tsx';
import { onDemand } from '../parts/on-demand.tsx';
import { redo, undo } from '../state/commands.ts';
import { useEditorState, useTools } from '../state/context.ts';
import { ViewTabs, type ViewTabsProps } from './view-tabs.tsx';

const ExportMenu = onDemand(() => import('./export-menu.tsx'));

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

export function TopBar(tabs: ViewTabsProps): ReactNode {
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
      <ViewTabs {...tabs} />
      <MistakeCount onFollow={() => tabs.onChange('build')} />
      <IconButton icon="undo" label={say('undo')} disabled={!canUndo} onClick={() => undo(tools)} />
      <IconButton icon="redo" label={say('redo')} disabled={!canRedo} onClick={() => redo(tools)} />
      {hasMenu ? <ExportMenu trigger={exportButton} fallback={exportButton} /> : exportButton}
    </div>
  );
}
