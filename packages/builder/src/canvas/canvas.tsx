import { Form } from '@formwork/react';
import type { Outline } from '@formwork/spec/inspect';
import { type ReactNode, useRef } from 'react';
import { add } from '../palette/add.ts';
import { Icon } from '../icons/icon.tsx';
import { MistakeList } from '../parts/mistake-list.tsx';
import { textOf } from '../state/cards.ts';
import { useEditorState, useTools } from '../state/context.ts';
import { onCanvasClick, onCanvasKey } from './canvas-events.ts';
import { CardList } from './card-list.tsx';
import { CANVAS_PARTS } from './parts.tsx';
import { settingBox, useFocusRequest } from './use-focus-request.ts';

const NO_FIELDS: never[] = [];
const LONG = 40;

/** Each group is a step, and so is each run of fields between groups. */
function stepNumbers({ fields }: Outline): number[] {
  let number = 0;
  return fields.map(({ kind }, index) =>
    kind === 'group' || (fields[index - 1]?.kind ?? 'group') === 'group' ? ++number : number,
  );
}

/** The form's own card. */
function Heading({ properties, style }: Pick<Outline, 'properties' | 'style'>): ReactNode {
  const { say, translator } = useTools();
  const button = useRef<HTMLButtonElement>(null);
  const isSelected = useEditorState(({ selected }) => selected.length === 0);
  const mistakes = useEditorState((state) => state.mistakes.get(''));
  const title = textOf(properties.title, translator);
  useFocusRequest(button, isSelected, (target) => {
    ((target === 'label' && settingBox(button.current, 'title')) || button.current)?.focus({ preventScroll: true });
  });
  return (
    <>
      <button
        ref={button}
        type="button"
        className="formwork-builder-heading"
        aria-current={isSelected}
        tabIndex={isSelected ? 0 : -1}
      >
        <strong data-empty={title ? undefined : ''}>{title || say(style === 'walls' ? 'form' : 'untitled')}</strong>
        <span>{textOf(properties.description, translator)}</span>
      </button>
      {mistakes && <MistakeList mistakes={mistakes} />}
    </>
  );
}

function Sheet(): ReactNode {
  const tools = useTools();
  const { say } = tools;
  const outline = useEditorState((state) => state.outline);
  const { fields, style, isPaged } = outline;
  return (
    <>
      <div
        className="formwork-builder-sheet"
        data-paged={isPaged ? '' : undefined}
        data-long={outline.all.length > LONG ? '' : undefined}
      >
        <Heading properties={outline.properties} style={style} />
        {fields.length > 0 ? (
          <CardList fields={fields} style={style} steps={isPaged ? stepNumbers(outline) : undefined} />
        ) : (
          <div className="formwork-builder-list">
            <div className="formwork-builder-empty">
              <div className="formwork-builder-message">
                <Icon name="rows" />
                <strong>{say('empty_title')}</strong>
                <p>{say('empty_form')}</p>
              </div>
            </div>
          </div>
        )}
      </div>
      {style !== 'walls' && (
        <div className="formwork-builder-more formwork-builder-dense">
          <button
            type="button"
            className="formwork-builder-tool"
            onClick={() => add(tools, { id: 'step', type: 'group', name: '' })}
          >
            <Icon name="plus" />
            <span>{say('add_step')}</span>
          </button>
        </div>
      )}
    </>
  );
}

export function Canvas(): ReactNode {
  const tools = useTools();
  const { plugins, translator, say } = tools;
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- The events are those of its cards' buttons.
    <section
      className="formwork-builder-canvas"
      aria-label={say('canvas')}
      onClick={(event) => onCanvasClick(tools, event)}
      onKeyDown={(event) => onCanvasKey(tools, event)}
    >
      <Form definition={NO_FIELDS} plugins={plugins} locale={translator.locale} components={CANVAS_PARTS}>
        <Sheet />
      </Form>
    </section>
  );
}
