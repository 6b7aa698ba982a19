import { Tabs } from 'radix-ui';
import { lazy, type ReactNode, Suspense, useRef, useState } from 'react';
import { Loading } from '../page/status.tsx';
import type { VisualEditorProps } from './visual/visual-editor.tsx';

const VisualEditor = lazy(() => import('./visual/visual-editor.tsx'));

export type EditorTab = 'builder' | 'json';

interface Props extends Omit<VisualEditorProps, 'onShowText'> {
  tab: EditorTab;
  onTabChange: (tab: EditorTab) => void;
  /** Another one starts the builder afresh, with no history. */
  builderKey: string | number | undefined;
  /** Beside the tabs. */
  actions: ReactNode;
  /** Between the tabs and the editor. */
  notes: ReactNode;
  /** The JSON tab. */
  children: ReactNode;
}

/** The builder and the text, as two tabs on one definition. */
export function EditorTabs({ tab, onTabChange, builderKey, actions, notes, children, ...visual }: Props): ReactNode {
  // Out of sight, the builder keeps its history, and does not follow each key that is typed in the text.
  const [lastShown, setLastShown] = useState<string>();
  if (tab === 'builder' && lastShown !== visual.text) setLastShown(visual.text);
  const jsonTab = useRef<HTMLButtonElement>(null);

  function showText(): void {
    onTabChange('json');
    jsonTab.current?.focus();
  }

  return (
    <Tabs.Root className="editors" value={tab} onValueChange={(next) => onTabChange(next as EditorTab)}>
      <div className="editors-bar">
        <Tabs.List className="segments" aria-label="Editor">
          <Tabs.Trigger value="builder">Builder</Tabs.Trigger>
          <Tabs.Trigger ref={jsonTab} value="json">
            JSON
          </Tabs.Trigger>
        </Tabs.List>
        {actions}
      </div>
      {notes}
      <Tabs.Content value="builder" className="editors-panel" tabIndex={-1} forceMount hidden={tab !== 'builder'}>
        <Suspense fallback={<Loading />}>
          {lastShown !== undefined && (
            <VisualEditor key={builderKey} {...visual} text={lastShown} onShowText={showText} />
          )}
        </Suspense>
      </Tabs.Content>
      <Tabs.Content value="json" className="editors-panel" tabIndex={-1}>
        <Suspense fallback={<Loading />}>{children}</Suspense>
      </Tabs.Content>
    </Tabs.Root>
  );
}
