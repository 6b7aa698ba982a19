import type { ValueField } from '@formwork/spec';
import { type ClipboardEvent, type ComponentType, type ReactNode, useMemo, useState } from 'react';
import { useFormTools } from '../../form/context.ts';
import { own } from '../../state/data.ts';
import type { WidgetProps } from '../../widget.ts';
import { EXACT } from '../text.tsx';
import { CoordinateList } from './coordinate-list.tsx';
import { type PartType, partsOf, type ShapePart, SINGLE_PART, valueOf } from './parts.ts';
import { blankRing, problemsOf, toParts, toTyped, type TypedPart } from './typed-parts.ts';

/** What a map, or any other picture of a shape, is given. */
export interface ShapeViewProps {
  label: string;
  parts: readonly ShapePart[];
  /** Set where the field holds exactly one part, of this type. */
  only: PartType | undefined;
  gps: boolean;
  readOnly: boolean;
  onChange: (parts: readonly ShapePart[]) => void;
}

interface Entry {
  typed: TypedPart[];
  wrapper: unknown;
}

export interface ShapeEditorProps extends WidgetProps<unknown, unknown, ValueField<{ gps?: boolean } | undefined>> {
  /** Drawn above the coordinates, and kept in step with them. */
  view?: ComponentType<ShapeViewProps>;
}

/** More than one number, so not something for a single cell. */
const LOOKS_LIKE_A_SHAPE = /[[{(]|\d[°'"′″NSEW\s]*(?:[;\s]|,\s)\s*[+-]?\d|\.\d+,[+-]?\d/i;

/** A point, line, polygon or GeoJSON geometry, typed or pasted. */
export function ShapeEditor({ view: View, ...props }: ShapeEditorProps): ReactNode {
  const { field, label, control, value, issues, onChange } = props;
  const entry = props.entry as Entry | undefined;
  const { locale, message } = useFormTools();
  const [note, setNote] = useState<string>();
  const only = SINGLE_PART[field.type];
  const gps = field.options?.gps ?? true;
  const wrapper = entry ? entry.wrapper : own(value, 'type');

  const typed = useMemo(() => {
    const known = entry?.typed ?? toTyped(partsOf(field.type, value), locale);
    return only && known.length === 0 ? [{ type: only, rings: [blankRing(only)] }] : known;
  }, [entry, field.type, value, locale, only]);
  const parts = useMemo(() => toParts(typed), [typed]);

  function update(next: TypedPart[], nextWrapper = wrapper): void {
    setNote(undefined);
    const problems = problemsOf(next, only !== undefined);
    onChange(valueOf(field.type, toParts(next), nextWrapper), {
      entry: { typed: next, wrapper: nextWrapper },
      problems,
    });
  }

  async function takeText(text: string): Promise<boolean> {
    const { readPasted } = await import('./read-pasted.ts');
    const found = readPasted(text, field.type, gps);
    if (!found || (only && (found.parts.length > 1 || found.parts[0]?.type !== only))) {
      setNote(found ? 'paste_wrong_shape' : 'paste_unreadable');
      return false;
    }
    update(toTyped(found.parts, locale), found.wrapper ?? null);
    setNote(gps ? (found.latitudeFirst ? 'pasted_lat_lng' : 'pasted_lng_lat') : 'pasted_x_y');
    return true;
  }

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text');
    if (control.readOnly || !LOOKS_LIKE_A_SHAPE.test(text)) return;
    event.preventDefault();
    void takeText(text);
  }

  async function takeTyped(box: HTMLInputElement): Promise<void> {
    if (box.value.trim() && (await takeText(box.value))) box.value = '';
  }

  return (
    <div className="formwork-shape" onPaste={paste}>
      {View && (
        <View
          {...{ label, parts, only, gps }}
          readOnly={control.readOnly}
          onChange={(next) => update(toTyped(next, locale))}
        />
      )}
      <CoordinateList parts={typed} isSingle={only !== undefined} {...{ gps, control, issues }} onChange={update} />
      {!control.readOnly && (
        <input
          className="formwork-input formwork-paste"
          {...EXACT}
          dir={undefined}
          autoComplete="off"
          aria-label={message('paste_shape')}
          placeholder={message('paste_shape')}
          onChange={() => setNote(undefined)}
          onBlur={(event) => void takeTyped(event.currentTarget)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            void takeTyped(event.currentTarget);
          }}
        />
      )}
      <output className={note?.startsWith('pasted') ? 'formwork-hint' : 'formwork-warning'}>
        {note && message(note)}
      </output>
    </div>
  );
}
