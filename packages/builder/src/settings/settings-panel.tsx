import type { OutlineField } from '@formwork/spec/inspect';
import { type ReactNode, useRef, useState } from 'react';
import { kindOf, typeNameOf } from '../state/kinds.ts';
import { Icon } from '../icons/icon.tsx';
import { Boundary } from '../parts/boundary.tsx';
import { type OnDemand, onDemand } from '../parts/on-demand.tsx';
import { useBeforePaint, useEditorState, useTools } from '../state/context.ts';

import { FoldsContext } from './fold.tsx';
import { FormPanel } from './form-panel.tsx';

export const FieldPanel: OnDemand<{ field: OutlineField }> = onDemand(() => import('./field-panel.tsx'));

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
  // Another field starts at the top.
  useBeforePaint(() => {
    if (panel.current) panel.current.scrollTop = 0;
  }, [key]);
  return (
    <section ref={panel} className="formwork-builder-settings formwork-builder-dense" aria-label={say('settings')}>
      <div className="formwork-builder-subject">
        <Icon name={field ? (kindOf(tools, field)?.icon ?? 'alert') : 'step'} />
        <strong>{field ? (field.isItem ? say('item_settings') : typeNameOf(tools, field)) : say('form')}</strong>
      </div>
      <FoldsContext.Provider value={folds}>
        <Boundary
          key={key}
          fallback={
            <p className="formwork-builder-message" role="alert">
              {say('part_failed')}
            </p>
          }
        >
          {field ? <FieldPanel field={field} /> : <FormPanel outline={outline} />}
        </Boundary>
      </FoldsContext.Provider>
    </section>
  );
}
