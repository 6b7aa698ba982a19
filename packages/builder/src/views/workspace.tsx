import { Direction } from 'radix-ui';
import { Tabs } from 'radix-ui';
import { lazy, memo, type NamedExoticComponent, type ReactNode, useState } from 'react';
import { Canvas } from '../canvas/canvas.tsx';
import { Dragging } from '../drag/dragging.tsx';
import { Palette } from '../palette/palette.tsx';
import { Icon } from '../parts/icon.tsx';
import { OnDemand } from '../parts/on-demand.tsx';
import { SettingsPanel } from '../settings/settings-panel.tsx';
import { useEditorState, useTools } from '../state/context.ts';
import { RefusalNotice } from './refusal-notice.tsx';
import { TopBar } from './top-bar.tsx';

const Preview = lazy(() => import('./preview.tsx'));
const Translations = lazy(() => import('./translations.tsx'));
const DeleteDialog = lazy(() => import('./delete-dialog.tsx'));

/** Made once, so that they do not render again with what is around them. */
const PANES = (
  <>
    <Palette />
    <Canvas />
    <SettingsPanel />
  </>
);

function Build(): ReactNode {
  const [element, setElement] = useState<HTMLElement | null>(null);
  return (
    <div ref={setElement} className="formwork-builder-panes">
      {PANES}
      {element && <Dragging panes={element} />}
    </div>
  );
}

export const Workspace: NamedExoticComponent<{ direction: 'ltr' | 'rtl' }> = memo(function Workspace({ direction }) {
  const { say } = useTools();
  const [view, setView] = useState('build');
  const style = useEditorState(({ outline }) => outline.style);
  const isDeleting = useEditorState((state) => state.isDeleting);
  if (style === 'json-schema' || style === 'unknown') {
    const code = style === 'unknown' ? 'unreadable' : 'schema';
    return (
      <div className="formwork-builder-message" role="alert">
        <Icon name="code" />
        <strong>{say(`${code}_title`)}</strong>
        <p>{say(`${code}_text`)}</p>
      </div>
    );
  }
  return (
    <Direction.Provider dir={direction}>
      <Tabs.Root className="formwork-builder-tabs" value={view} onValueChange={setView}>
        <TopBar onBuild={() => setView('build')} />
        <Tabs.Content value="build" className="formwork-builder-view" tabIndex={-1}>
          <Build />
        </Tabs.Content>
        <Tabs.Content value="preview" className="formwork-builder-view" tabIndex={-1}>
          <OnDemand>
            <Preview />
          </OnDemand>
        </Tabs.Content>
        <Tabs.Content value="translations" className="formwork-builder-view" tabIndex={-1}>
          <OnDemand>
            <Translations />
          </OnDemand>
        </Tabs.Content>
      </Tabs.Root>
      <RefusalNotice />
      {isDeleting && (
        <OnDemand>
          <DeleteDialog />
        </OnDemand>
      )}
    </Direction.Provider>
  );
});
