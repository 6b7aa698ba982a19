import type { Json, MessageParams, Path, Text } from '@formwork/spec';
import type { SchemaValidator } from '../schema/validator.ts';
import { pathKey, type Schema } from '../schema/schema.ts';
import type { Ui } from './ui.ts';

export type Definition = Record<string, unknown>;

/** What is learnt while the fields' values are put together as a record. */
export class Findings {
  /** By path in the record. */
  readonly places = new Map<string, { place: Path; label: Text; row: number | undefined }>();
  readonly picks = new Map<string, Schema | null>();
  readonly problems: { at: Cursor; code: string; params?: MessageParams }[] = [];
}

/** A value's path in the record, and its field's path in the form. */
export interface Cursor {
  path: Path;
  place: Path;
  label: Text;
  findings: Findings;
}

/** Steps to a part. `key` is absent where the record has no level to match the form's. */
export function enter(at: Cursor, key: string | number | undefined, names: Path, label: Text = at.label): Cursor {
  const inner = {
    path: key === undefined ? at.path : [...at.path, key],
    place: [...at.place, ...names],
    label,
    findings: at.findings,
  };
  const row = names.at(-1);
  at.findings.places.set(pathKey(inner.path), {
    place: inner.place,
    label,
    row: typeof row === 'number' ? row : undefined,
  });
  return inner;
}

export function complain(at: Cursor, code: string, params?: MessageParams): undefined {
  at.findings.problems.push({ at, code, params });
  return undefined;
}

/** How one part of a record is entered: its field, and the way between the two values. */
export interface Shape {
  /** A field without its name. A constant needs none. */
  definition: Definition | undefined;
  toField(value: unknown): unknown;
  fromField(answer: unknown, at: Cursor): Json | undefined;
}

/** A shape with what its schema says about it. */
export interface Part extends Shape {
  label: Text;
  isNullable: boolean;
  /** It holds its own kind, somewhere inside. */
  isEndless: boolean;
}

export interface PartRequest {
  schemas: readonly Schema[];
  ui: Ui;
  /** For a schema with no title. */
  label: Text;
  isRequired: boolean;
  /** Properties that an enclosing object already has fields for. */
  taken?: ReadonlySet<string>;
}

export interface Builder {
  validator: SchemaValidator;
  part(request: PartRequest): Part;
}

export const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && !value.trim());

/** For an entry that cannot be left out without moving its neighbours. */
export function neededValue(part: Part, answer: unknown, at: Cursor): Json {
  return part.fromField(answer, at) ?? (part.isNullable ? undefined : complain(at, 'required')) ?? null;
}

/** Carries what was loaded but has no control, so that it is sent back as it came. */
export const KEPT = '$kept';
export const KEPT_FIELD: Definition = { name: KEPT, type: 'json', widget: 'hidden', required: false };
