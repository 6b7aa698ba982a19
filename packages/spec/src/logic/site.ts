import { getOwn, isArray, isRecord } from '../json/value.ts';
import type { DataField, FieldNode } from '../tree.ts';

/** A field at one place among the answers: a field in a list has a site in each row. */
export interface Site {
  readonly field: FieldNode;
  readonly parent: Site | undefined;
  readonly children: readonly this[];
  /** What its rules gave, and under its own field, its clean value. */
  results: Map<object, unknown> | undefined;
}

export const holdsData = (field: FieldNode): field is DataField => field.kind !== 'group' && field.kind !== 'note';

const indexes = new WeakMap<readonly Site[], Map<string, Site>>();

function addMembers(members: Map<string, Site>, parent: Site): Map<string, Site> {
  for (const child of parent.children) {
    if (holdsData(child.field)) members.set(child.field.name, child);
    else addMembers(members, child);
  }
  return members;
}

/** An object's field or a list's row. Groups are seen through. */
export function childOf<Kind extends Site>(parent: Kind, key: string | number): Kind | undefined {
  if (parent.field.kind === 'list') return parent.children[Number(key)];
  let members = indexes.get(parent.children);
  if (!members) indexes.set(parent.children, (members = addMembers(new Map(), parent)));
  return members.get(String(key)) as Kind | undefined;
}

const positions = new WeakMap<Site, number>();

/** As `indexOf`, which for every row of a long list would take too long. */
export function positionOf(row: Site, rows: readonly Site[]): number {
  if (rows[positions.get(row) ?? -1] !== row) rows.forEach((other, index) => positions.set(other, index));
  return positions.get(row) ?? -1;
}

function fromJsonText(input: unknown): unknown {
  try {
    return typeof input === 'string' ? JSON.parse(input) : input;
  } catch {
    return undefined;
  }
}

/** A site in a record that was sent. Those within it are made when they are first asked for. */
export class RecordSite implements Site {
  readonly field: FieldNode;
  readonly parent: RecordSite | undefined;
  readonly input: unknown;
  results: Map<object, unknown> | undefined;
  #children: this[] | undefined;

  constructor(field: FieldNode, parent: RecordSite | undefined, input: unknown) {
    this.field = field;
    this.parent = parent;
    this.input = field.kind === 'object' || field.kind === 'list' ? fromJsonText(input) : input;
  }

  get children(): readonly this[] {
    return (this.#children ??= this.#makeChildren() as this[]);
  }

  #makeChildren(): RecordSite[] {
    const { field, input } = this;
    if (field.kind === 'list') {
      return isArray(input) ? Array.from(input, (row) => new RecordSite(field.item, this, row)) : [];
    }
    const fields = field.kind === 'object' ? field.scope.fields : field.kind === 'group' ? field.fields : [];
    const values = isRecord(input) ? input : {};
    return fields.map((child) => new RecordSite(child, this, holdsData(child) ? getOwn(values, child.name) : values));
  }
}
