import type { DataField, FieldNode, Path } from '@formwork/spec';
import { holdsData, type Rule } from '@formwork/spec/internal';
import type { FieldIssue } from '../widget.ts';
import { rowsOf } from './answers.ts';
import { isSame, own } from './data.ts';
import { Sealed } from './draft.ts';
import { escapeName } from './names.ts';
import { Observable } from './observable.ts';

export const NONE: readonly never[] = [];

/**
 * One field as it stands on the page. A list has one of these for each row, and a row keeps its own as it moves,
 * which is how its value, error and focus follow it.
 */
export class FieldState extends Observable {
  readonly field: FieldNode;
  readonly parent: FieldState | undefined;
  readonly id: string;
  /** Its place among its parent's children. */
  index: number;
  children: readonly this[] = NONE;

  /** A value field's copy of what react-hook-form holds. */
  draft: unknown;
  entry: unknown;
  edited = false;
  /** Its issues are shown, and kept up to date. */
  live = false;
  issues: readonly FieldIssue[] = NONE;
  /** They came from a check that waits. */
  hasLateIssues = false;
  warnings: readonly FieldIssue[] = NONE;
  /** Issues from outside, such as a server's. They last until the field changes. */
  reported: readonly FieldIssue[] = NONE;
  collapsed = false;
  /** A folded field that was opened. */
  unfolded = false;

  /** What the rules decided. A field is hidden when anything around it is. */
  hidden = false;
  required: boolean;
  computed: unknown;
  results: Map<object, unknown> | undefined;
  /** The rules that read this field, each with the fields that it ran for. */
  readers: Map<Rule, Set<FieldState>> | undefined;
  /** It is new, or its value changed, and the rules have not heard of it yet. */
  isStale = true;
  #rowsMade = 0;

  constructor(field: FieldNode, parent: FieldState | undefined, id: string, index = 0) {
    super();
    this.field = field;
    this.parent = parent;
    this.id = id;
    this.index = index;
    this.required = field.required;
  }

  get isRow(): boolean {
    return this.parent?.field.kind === 'list';
  }

  get isShut(): boolean {
    return 'folded' in this.field && this.field.folded && !this.unfolded;
  }

  /** It, or something within it, was edited. */
  get holdsEdits(): boolean {
    return this.edited || this.children.some((child) => child.holdsEdits);
  }

  get shownIssues(): readonly FieldIssue[] {
    return this.issues.length > 0 ? this.issues : this.reported;
  }

  /** Worked out on demand, so that moving a row need not touch what is inside it. */
  get path(): Path {
    if (!this.parent) return [];
    const { path } = this.parent;
    if (holdsData(this.field)) path.push(this.isRow ? this.index : this.field.name);
    return path;
  }

  /** From the parent outwards. */
  get ancestors(): FieldState[] {
    const ancestors: FieldState[] = [];
    for (let state = this.parent; state; state = state.parent) ancestors.push(state);
    return ancestors;
  }

  /** Visits this field and all within it, in page order. */
  walk(visit: (state: FieldState) => void): void {
    visit(this);
    for (const child of this.children) child.walk(visit);
  }

  createRow(item: DataField, index: number, draft: unknown): this {
    const row = new FieldState(item, this, `${this.id}_${this.#rowsMade++}`, index);
    row.load(draft);
    return row as this;
  }

  /** Brings this field and all within it in line with a draft, telling only those that change. */
  load(entered: unknown): void {
    const { field } = this;
    const draft = field.logic?.compute ? this.computed : entered;
    if (field.kind === 'note') return;
    if (field.kind === 'value') return this.#loadValue(draft ?? undefined);

    const before = this.children;
    if (draft !== undefined && draft !== null) this.unfolded = true;
    if (this.isShut) this.children = NONE;
    else if (field.kind === 'list') {
      this.children = rowsOf(field, draft).map((row, index) => {
        before[index]?.load(row);
        return before[index] ?? this.createRow(field.item, index, row);
      });
    } else {
      const fields = field.kind === 'group' ? field.fields : field.scope.fields;
      if (before === NONE)
        this.children = fields.map((child, index) => new FieldState(child, this, `${this.id}_${index}`, index) as this);
      for (const child of this.children)
        child.load(holdsData(child.field) ? own(draft, escapeName(child.field.name)) : draft);
    }
    if (before.length === this.children.length) return;
    this.isStale = true;
    this.notify();
  }

  #loadValue(draft: unknown): void {
    if (isSame(draft, this.draft)) return;
    this.draft = draft;
    this.isStale = true;
    this.entry = draft instanceof Sealed ? draft.entry : undefined;
    this.reported = NONE;
    this.notify();
  }
}
