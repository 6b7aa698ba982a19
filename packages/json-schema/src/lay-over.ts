// The record that the fields give is put together afresh, and may spell a blank or a variant otherwise than the one
// that was loaded. So wherever the fields are unchanged, the loaded part takes its place.
import type { Json, Path } from '@formwork/spec';
import { cloneJson, getOwn, isArray, isRecord, type Loaded, setOwn } from '@formwork/spec/internal';
import { pathKey } from './schema/schema.ts';
import { type Findings, isBlank } from './shapes/shape.ts';

/** Enough for a refused part to uncover another, and few enough for a keystroke. */
const MAX_ROUNDS = 3;

const startsWith = (path: Readonly<Path>, start: Readonly<Path>): boolean =>
  start.every((key, at) => String(key) === String(path[at]));

/** Whether a control would have had something to show for it. */
const hasContent = (value: unknown): boolean =>
  typeof value === 'object' && value !== null ? Object.values(value).some(hasContent) : !isBlank(value);

interface Overlay {
  record: Json | undefined;
  /** Where loaded parts stand. */
  kept: Path[];
  /** Some part of it is not what the fields gave. */
  differs: boolean;
}

function lay(assembled: Json | undefined, findings: Findings, loaded: Loaded, refused: readonly Path[]): Overlay {
  const overlay: Overlay = { record: undefined, kept: [], differs: false };
  const placeOf = (path: Path): Path | undefined =>
    path.length === 0 ? [] : findings.places.get(pathKey(path))?.place;

  /** The index that an entry had when it was loaded. A tuple's entries stay where they are. */
  function originOf(path: Path, index: number): number | undefined {
    const place = placeOf([...path, index]);
    const row = place?.slice(placeOf(path)?.length).find((key) => typeof key === 'number');
    if (!place || row === undefined) return place && index;
    const origin = loaded.fieldAt(place.slice(0, place.indexOf(row, placeOf(path)?.length) + 1))?.row;
    return origin === undefined ? undefined : origin + index - row;
  }

  function visit(now: Json | undefined, before: unknown, path: Path): Json | undefined {
    const place = placeOf(path);
    const field = place && loaded.fieldAt(place);
    // A field that has only just appeared is unchanged too, but the loaded value was another field's.
    if (
      field?.isUnchanged &&
      !(field.wasEmpty && hasContent(before)) &&
      !refused.some((fault) => startsWith(fault, path))
    ) {
      overlay.kept.push(path);
      overlay.differs ||= JSON.stringify(before) !== JSON.stringify(now);
      return cloneJson(before) as Json | undefined;
    }
    if (isArray(now) && isArray(before)) {
      const entries = now.map((entry, index) => {
        const origin = originOf(path, index);
        return origin === undefined || origin >= before.length
          ? entry
          : (visit(entry, before[origin], [...path, index]) ?? null);
      });
      // The fields leave out the blanks at a tuple's end.
      for (let index = entries.length; index < before.length && placeOf([...path, index]); index++) {
        const entry = visit(undefined, before[index], [...path, index]);
        if (entry === undefined) break;
        entries.push(entry);
      }
      return entries;
    }
    if (!isRecord(now) || !isRecord(before)) return now;
    const record = {};
    for (const key of new Set([...Object.keys(before), ...Object.keys(now)])) {
      const value = visit(getOwn(now, key), getOwn(before, key), [...path, key]);
      if (value !== undefined) setOwn(record, key, value);
    }
    return record;
  }

  overlay.record = visit(assembled, loaded.record, []);
  return overlay;
}

/** Where the schema refuses a loaded part, what the fields show stands: nobody can fix what they cannot see. */
export function layOver(
  assembled: Json | undefined,
  findings: Findings,
  loaded: Loaded,
  faultsIn: (record: Json | undefined) => Path[],
): { record: Json | undefined; isKept(this: void, path: Path): boolean } {
  const refused: Path[] = [];
  let overlay = lay(assembled, findings, loaded, refused);
  for (let round = 0; round < MAX_ROUNDS && overlay.differs; round++) {
    const { kept } = overlay;
    const faults = faultsIn(overlay.record).filter((fault) => kept.some((path) => startsWith(fault, path)));
    if (faults.length === 0) break;
    refused.push(...faults);
    overlay = lay(assembled, findings, loaded, refused);
  }
  const { record, kept } = overlay;
  return { record, isKept: (path) => kept.some((start) => startsWith(path, start)) };
}
