import type { ValueField } from '@formwork/spec';
import { type ClipboardEvent, type ComponentType, type ReactNode, useMemo, useRef, useState } from 'react';
import { useFormTools, type WidgetProps, useNumberText, usePendingWork } from '../../../core.ts';
import { partId, partOf } from '../../values.ts';
import { EXACT } from '../text.tsx';
import { CoordinateFold } from './coordinate-fold.tsx';
import { CoordinateList } from './coordinate-list.tsx';
import { pickFile, useFileDrop } from './file-drop.ts';
import { isPartType, type PartType, partsOf, type ShapePart, valueOf } from './parts.ts';
import type { Pasted } from './read-pasted.ts';
import { ShapeSize } from './shape-size.tsx';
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
  /** Tells of a part that is still being drawn, so that its size can show. */
  onSketch?: (part: ShapePart | undefined) => void;
}

interface Entry {
  typed: TypedPart[];
  wrapper: unknown;
  /** What is in the paste box, and why it could not be taken. */
  pasted?: { text: string; refusal?: string };
}

export interface ShapeEditorProps extends WidgetProps<unknown, unknown, ValueField<{ gps?: boolean } | undefined>> {
  /** Drawn above the coordinates, and kept in step with them. */
  view?: ComponentType<ShapeViewProps>;
  /** Keeps the coordinates, pasting and files behind a button, for a view in which the shape can be edited. */
  foldCoordinates?: boolean;
}

/** More than one number, so not something for a single cell. */
const LOOKS_LIKE_A_SHAPE = /[[{(]|\d[°'"′″NSEW\s]*(?:[;\s]|,\s)\s*[+-]?\d|\.\d+,[+-]?\d/i;

/** A point, line, polygon or GeoJSON geometry, typed, pasted or read from a file. */
export function ShapeEditor({ view: View, foldCoordinates = false, ...props }: ShapeEditorProps): ReactNode {
  const { field, label, control, value, issues, onChange } = props;
  const entry = props.entry as Entry | undefined;
  const { locale, message, components } = useFormTools();
  const numbers = useNumberText();
  const runWork = usePendingWork(control);
  const [note, setNote] = useState<string>();
  const [sketch, setSketch] = useState<ShapePart>();
  const lastRead = useRef<object>(undefined);
  const pasted = entry?.pasted;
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

  function keep(nextValue: unknown, next: Entry): void {
    setNote(undefined);
    // Whatever is still being read is older than this.
    lastRead.current = undefined;
    const problems = problemsOf(next.typed, only !== undefined);
    const code = next.pasted?.refusal;
    onChange(nextValue, {
      entry: next,
      problems: code ? [...problems, { code, at: ['paste'], inline: true }] : problems,
    });
  }

  const update = (next: TypedPart[]): void =>
    keep(valueOf(only, toParts(next), wrapper), { typed: next, wrapper, pasted: pasted?.refusal ? pasted : undefined });
  const keepText = (text: string, refusal?: string): void => keep(value, { typed, wrapper, pasted: { text, refusal } });

  function take(found: Pasted, how: string): void {
    const next = { typed: toTyped(found.parts, numbers), wrapper: found.wrapper ?? null };
    keep(valueOf(only, toParts(next.typed), next.wrapper), next);
    setNote(how);
  }

  /** Submit waits for it. Text that cannot be taken stays in the paste box, as the field's error. */
  function takeText(text: string, isInBox: boolean): void {
    if (!text.trim()) return;
    const read = (lastRead.current = {});
    void runWork(async (signal) => {
      const reader = await import('./read-pasted.ts').catch(() => undefined);
      if (signal.aborted || read !== lastRead.current) return;
      if (!reader) return keepText(text, 'load_failed');
      const found = reader.readPasted(text, { only, gps, toAscii: numbers.toAscii });
      if (!found || (only && (found.parts.length > 1 || found.parts[0]?.type !== only))) {
        const refusal = found ? 'paste_wrong_shape' : 'paste_unreadable';
        return isInBox ? keepText(text, refusal) : setNote(refusal);
      }
      take(found, gps ? (found.latitudeFirst ? 'pasted_lat_lng' : 'pasted_lng_lat') : 'pasted_x_y');
    });
  }

  /** A file that cannot be taken leaves the shape as it was. */
  function takeFiles([file, ...others]: File[]): void {
    if (!file) return;
    if (others.length > 0) return setNote('shape_file_one');
    const read = (lastRead.current = {});
    void runWork(async (signal) => {
      const reader = await import('./read-file.ts').catch(() => undefined);
      const found = (await reader?.readShapeFile(file, only)) ?? 'load_failed';
      if (signal.aborted || read !== lastRead.current) return;
      if (typeof found === 'string') setNote(found);
      else take(found, 'pasted_file');
    });
  }
  const dropProps = useFileDrop(control.readOnly ? undefined : takeFiles);

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text');
    if (control.readOnly || !LOOKS_LIKE_A_SHAPE.test(text)) return;
    event.preventDefault();
    takeText(text, false);
  }

  const said = note ?? pasted?.refusal;
  // With its boxes folded away, the whole editor is what the error summary leads to.
  const targetProps = foldCoordinates && {
    id: control.id,
    tabIndex: -1,
    role: 'group',
    'aria-label': label,
    'aria-describedby': control['aria-describedby'],
  };
  return (
    <div className="formwork-shape" onPaste={paste} {...targetProps} {...dropProps}>
      {View && (
        <View
          {...{ label, parts, only, gps }}
          readOnly={control.readOnly}
          onChange={(next) => update(toTyped(next, numbers))}
          onSketch={setSketch}
        />
      )}
      <CoordinateFold
        summary={<ShapeSize parts={sketch ? [sketch] : parts} gps={gps} />}
        isFoldable={foldCoordinates}
        hasError={issues.some(({ path }) => path.length > 0)}
      >
        <CoordinateList parts={typed} isSingle={only !== undefined} {...{ gps, control, issues }} onChange={update} />
        {!control.readOnly && (
          <div className="formwork-import">
            <components.Input
              className="formwork-paste"
              {...EXACT}
              dir={undefined}
              autoComplete="off"
              aria-label={message('paste_shape')}
              placeholder={message('paste_shape')}
              id={partId(control.id, ['paste'])}
              aria-invalid={pasted?.refusal ? true : undefined}
              value={pasted?.text ?? ''}
              onChange={(event) => keepText(event.target.value)}
              onBlur={(event) => takeText(event.target.value, true)}
              onKeyDown={(event) => {
                if (event.key !== 'Enter') return;
                event.preventDefault();
                takeText(event.currentTarget.value, true);
              }}
            />
            <components.Button type="button" data-action="open" onClick={() => pickFile(takeFiles)}>
              {message('open_shape_file')}
            </components.Button>
          </div>
        )}
      </CoordinateFold>
      <output className={said?.startsWith('pasted') ? 'formwork-hint' : 'formwork-warning'}>
        {said && message(said)}
      </output>
    </div>
  );
}
