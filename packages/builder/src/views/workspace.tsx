import { memo, type NamedExoticComponent, type ReactNode, useId, useState } from 'react';
import { Canvas } from '../canvas/canvas.tsx';
import { Dragging } from '../drag/dragging.tsx';
import { Palette } from '../palette/palette.tsx';
import { Boundary } from '../parts/boundary.tsx';
import { Icon } from '../icons/icon.tsx';
import { onDemand } from '../parts/on-demand.tsx';
import { FieldPanel, SettingsPanel } from '../settings/settings-panel.tsx';
import { useEditorState, useTools } from '../state/context.ts';
import { RefusalNotice } from './refusal-notice.tsx';
import { TopBar } from './top-bar.tsx';
import type { View } from './view-tabs.tsx';

const Preview = onDemand(() => import('./preview.tsx'));
const Translations = onDemand(() => import('./translations.tsx'));
const DeleteDialog = onDemand(() => import('./delete-dialog.tsx'));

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
    <div
      ref={setElement}
      className="formwork-builder-panes"
      onPointerOver={FieldPanel.preload}
      onFocus={FieldPanel.preload}
    >
      {PANES}
      {element && <Dragging panes={element} />}
    </div>
  );
}

export const Workspace: NamedExoticComponent = memo(function Workspace() {
  const { say } = useTools();
  const [view, setView] = useState<View>('build');
  const id = useId();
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
    <>
      <TopBar id={id} view={view} onChange={setView} />
      <div id={id} role="tabpanel" aria-labelledby={id + view} className="formwork-builder-view">
        <Boundary
          key={view}
          fallback={
            <p className="formwork-builder-message" role="alert">
              {say('part_failed')}
            </p>
          }
        >
          {view === 'build' ? <Build /> : view === 'preview' ? <Preview /> : <Translations />}
        </Boundary>
      </div>
      <RefusalNotice />
      {isDeleting && <DeleteDialog />}
    </>
  );
});
