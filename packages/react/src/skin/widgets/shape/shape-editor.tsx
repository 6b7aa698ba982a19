import type { ValueField } from '@formwork/spec';
import { type ClipboardEvent, type ComponentType, type ReactNode, useMemo, useState } from 'react';
import { useFormTools, type WidgetProps, useNumberText, usePendingWork } from '../../../core.ts';
import { partOf } from '../../values.ts';
import { EXACT } from '../text.tsx';
import { CoordinateList } from './coordinate-list.tsx';
import { isPartType, type PartType, partsOf, type ShapePart, valueOf } from './parts.ts';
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
  const { locale, message, components } = useFormTools();
  const numbers = useNumberText();
  const runWork = usePendingWork(control);
  const [note, setNote] = useState<string>();
  const { geometry } = field.fieldType;
  const only = isPartType(geometry) ? geometry : undefined;
  const gps = field.options?.gps ?? true;
  const wrapper = entry ? entry.wrapper : partOf(value, 'type');

  const typed = useMemo(() => {
    const known = entry?.typed ?? toTyped(partsOf(only, value), numbers);
    return only && known.length === 0 ? [{ type: only, rings: [blankRing(only)] }] : known;
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- `numbers` changes only with the locale
  }, [entry, value, locale, only]);
  const parts = useMemo(() => toParts(typed), [typed]);

  function update(next: TypedPart[], nextWrapper = wrapper): void {
    setNote(undefined);
    const problems = problemsOf(next, only !== undefined);
    onChange(valueOf(only, toParts(next), nextWrapper), {
      entry: { typed: next, wrapper: nextWrapper },
      problems,
    });
  }

  async function takeText(text: string): Promise<boolean> {
    const { readPasted } = await import('./read-pasted.ts');
    const found = readPasted(text, { only, gps, toAscii: numbers.toAscii });
    if (!found || (only && (found.parts.length > 1 || found.parts[0]?.type !== only))) {
      setNote(found ? 'paste_wrong_shape' : 'paste_unreadable');
      return false;
    }
    update(toTyped(found.parts, numbers), found.wrapper ?? null);
    setNote(gps ? (found.latitudeFirst ? 'pasted_lat_lng' : 'pasted_lng_lat') : 'pasted_x_y');
    return true;
  }

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text');
    if (control.readOnly || !LOOKS_LIKE_A_SHAPE.test(text)) return;
    event.preventDefault();
    void runWork(() => takeText(text));
  }

  async function takeTyped(box: HTMLInputElement): Promise<void> {
    if (box.value.trim() && (await runWork(() => takeText(box.value)))) box.value = '';
  }

  return (
    <div className="formwork-shape" onPaste={paste}>
      {View && (
        <View
          {...{ label, parts, only, gps }}
          readOnly={control.readOnly}
          onChange={(next) => update(toTyped(next, numbers))}
        />
      )}
      <CoordinateList parts={typed} isSingle={only !== undefined} {...{ gps, control, issues }} onChange={update} />
      {!control.readOnly && (
        <components.Input
          className="formwork-paste"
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
