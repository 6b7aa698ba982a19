import { type ReactNode, useRef, useState } from 'react';
import { kindOf, typeNameOf } from '../palette/kinds.ts';
import { Icon } from '../parts/icon.tsx';
import { OnDemand } from '../parts/on-demand.tsx';
import { useBeforePaint, useEditorState, useTools } from '../state/context.ts';
import { FieldPanel } from './field-panel.tsx';
import { FoldsContext } from './fold.tsx';
import { FormPanel } from './form-panel.tsx';

export function SettingsPanel(): ReactNode {
  const tools = useTools();
  const { say } = tools;
  const panel = useRef<HTMLElement>(null);
  const folds = useState({});
  const outline = useEditorState((state) => state.outline);
  const selected = useEditorState((state) => state.selected);
  const visit = useEditorState((state) => state.visit);
  const field = outline.at(selected);
  const key = `${selected.join()} ${visit}`;
  // oxlint-disable-next-line react/exhaustive-effect-dependencies -- Another field starts at the top.
  useBeforePaint(() => void panel.current?.scrollTo?.(0, 0), [key]);
  return (
    <section ref={panel} className="formwork-builder-settings formwork-builder-dense" aria-label={say('settings')}>
      <div className="formwork-builder-subject">
        <Icon name={field ? (kindOf(tools, field)?.icon ?? 'alert') : 'step'} />
        <strong>{field ? (field.isItem ? say('item_settings') : typeNameOf(tools, field)) : say('form')}</strong>
      </div>
      <FoldsContext.Provider value={folds}>
        <OnDemand key={key}>{field ? <FieldPanel field={field} /> : <FormPanel outline={outline} />}</OnDemand>
      </FoldsContext.Provider>
    </section>
  );
}
