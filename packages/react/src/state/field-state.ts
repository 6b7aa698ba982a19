import type { DataField, FieldNode, Path } from '@formwork/spec';
import { holdsData } from '@formwork/spec/internal';
import type { FieldIssue } from '../widget.ts';
import { rowsOf } from './answers.ts';
import { isSame, isSameInOrder, own } from './data.ts';
import { escapeName } from './names.ts';
import { Observable } from './observable.ts';
import { OpaqueValue } from './raw-value.ts';
import { NO_VERDICTS, type Verdicts } from './verdicts.ts';

export const NONE: readonly never[] = [];

/** Where an issue came from: the quick checks, one that waits, or outside the form, as a server's does. */
export type Cause = 'check' | 'async' | 'external';

/** What the fields of one form have in common. */
export class FieldTree {
  /** The fields whose issues have changed since the form last told of it. */
  readonly withNewIssues: Set<FieldState> = new Set();
  /** Another tree has taken its place. */
  isReplaced = false;
}

/**
 * One field as it stands on the page. A list has one of these for each row, and a row keeps its own as it moves,
 * which is how its value, error and focus follow it. It changes only through its methods, which tell its listeners.
 */
export class FieldState extends Observable {
  readonly field: FieldNode;
  readonly parent: FieldState | undefined;
  readonly id: string;
  /** The rule engine's cache. */
  results: Map<object, unknown> | undefined;

  readonly #tree: FieldTree;
  #index: number;
  #loadedIndex: number | undefined;
  #children: readonly this[] = NONE;
  #rowsMade = 0;
  #rawValue: unknown;
  #entry: unknown;
  #issues: Partial<Record<Cause, readonly FieldIssue[]>> | undefined;
  #warnings: readonly FieldIssue[] = NONE;
  #isEdited = false;
  #isTouched = false;
  #showsErrors = false;
  #isChecking = false;
  #isCollapsed: boolean;
  #isExpanded = false;
  #isHidden = false;
  #isRequired: boolean;
  #computed: unknown;
  #verdicts = NO_VERDICTS;
  #isStale = true;

  constructor(field: FieldNode, parent: FieldState | FieldTree, id: string, index = 0) {
    super();
    this.field = field;
    this.parent = parent instanceof FieldTree ? undefined : parent;
    this.#tree = parent instanceof FieldTree ? parent : parent.#tree;
    this.id = id;
    this.#index = index;
    this.#isRequired = field.required;
    this.#isCollapsed = field.collapsed === true && (field.kind === 'object' || field.kind === 'group');
  }

  /** Its place among its parent's children. */
  get index(): number {
    return this.#index;
  }

  /** Where a row stood when its record was loaded. A row that was added since has none. */
  get loadedIndex(): number | undefined {
    return this.#loadedIndex;
  }

  get children(): readonly this[] {
    return this.#children;
  }

  get isRow(): boolean {
    return this.parent?.field.kind === 'list';
  }

  /** Worked out on demand, so that moving a row need not touch what is inside it. */
  get path(): Path {
    if (!this.parent) return [];
    const { path } = this.parent;
    if (holdsData(this.field)) path.push(this.isRow ? this.#index : this.field.name);
    return path;
  }

  /** From the parent outwards. */
  get ancestors(): FieldState[] {
    const ancestors: FieldState[] = [];
    for (let state = this.parent; state; state = state.parent) ancestors.push(state);
    return ancestors;
  }

  /** It is no longer part of the form, and its path may now be another field's. */
  get isRemoved(): boolean {
    const { parent } = this;
    return parent ? parent.#children[this.#index] !== this || parent.isRemoved : this.#tree.isReplaced;
  }

  /** A value field's copy of what react-hook-form holds. */
  get rawValue(): unknown {
    return this.#rawValue;
  }

  /** The typed text, or whatever else its widget keeps beside the value. */
  get entry(): unknown {
    return this.#entry;
  }

  get isEdited(): boolean {
    return this.#isEdited;
  }

  /** It, or something within it, was edited. */
  get holdsEdits(): boolean {
    return this.#isEdited || this.#children.some((child) => child.holdsEdits);
  }

  /** The focus has been in it, and has left. */
  get isTouched(): boolean {
    return this.#isTouched;
  }

  /** A new issue shows as soon as it is found. */
  get showsErrors(): boolean {
    return this.#showsErrors;
  }

  /** A check that waits is under way. */
  get isChecking(): boolean {
    return this.#isChecking;
  }

  /** Those to show: the first cause that has any. */
  get issues(): readonly FieldIssue[] {
    const issues = this.#issues;
    return issues?.check ?? issues?.async ?? issues?.external ?? NONE;
  }

  get warnings(): readonly FieldIssue[] {
    return this.#warnings;
  }

  get verdicts(): Verdicts {
    return this.#verdicts;
  }

  get isCollapsed(): boolean {
    return this.#isCollapsed;
  }

  /** A field that holds its own kind, and has not been asked for. */
  get isUnexpanded(): boolean {
    return 'folded' in this.field && this.field.folded && !this.#isExpanded;
  }

  /** By its own rule, or that of anything around it. */
  get isHidden(): boolean {
    return this.#isHidden;
  }

  get isRequired(): boolean {
    return this.#isRequired;
  }

  /** The raw value that its `compute` gave. */
  get computed(): unknown {
    return this.#computed;
  }

  /** It is new, or its value changed, and the rules have not heard of it yet. */
  get isStale(): boolean {
    return this.#isStale;
  }

  /** Visits this field and all within it, in page order. */
  walk(visit: (state: FieldState) => void): void {
    visit(this);
    for (const child of this.#children) child.walk(visit);
  }

  hasIssuesFrom(cause: Cause): boolean {
    return this.#issues?.[cause] !== undefined;
  }

  setIssues(cause: Cause, issues: readonly FieldIssue[]): void {
    if (issues.length === 0 ? !this.#issues?.[cause] : isSame(issues, this.#issues?.[cause])) return;
    (this.#issues ??= {})[cause] = issues.length > 0 ? issues : undefined;
    this.#tree.withNewIssues.add(this);
    this.notify();
  }

  clearIssues(): void {
    if (this.issues.length === 0) return;
    this.#issues = undefined;
    this.#tree.withNewIssues.add(this);
    this.notify();
  }

  setWarnings(warnings: readonly FieldIssue[]): void {
    if (isSame(warnings, this.#warnings)) return;
    this.#warnings = warnings;
    this.notify();
  }

  setChecking(isChecking: boolean): void {
    if (isChecking === this.#isChecking) return;
    this.#isChecking = isChecking;
    this.notify();
  }

  showErrors(): void {
    this.#showsErrors = !this.#isHidden;
  }

  /** Notes where each row within it stands or, given a twin of this field, where the twin's rows stood. */
  markLoaded(twin?: FieldState): void {
    if (this.isRow) this.#loadedIndex = twin ? twin.#loadedIndex : this.#index;
    for (const child of this.#children) child.markLoaded(twin?.children[child.#index]);
  }

  markEdited(): void {
    this.#isEdited = true;
  }

  forgetEdit(): void {
    this.#isEdited = false;
  }

  markTouched(): void {
    this.#isTouched = true;
  }

  /** For a row that comes back: the rules have not run for it meanwhile. */
  markStale(): void {
    this.#isStale = true;
    this.results = undefined;
  }

  markFresh(): void {
    this.#isStale = false;
  }

  setCollapsed(isCollapsed: boolean): void {
    if (isCollapsed === this.#isCollapsed) return;
    this.#isCollapsed = isCollapsed;
    this.notify();
  }

  setEntry(entry: unknown): void {
    if (entry === this.#entry) return;
    this.#entry = entry;
    this.notify();
  }

  setHidden(isHidden: boolean): void {
    this.#isHidden = isHidden;
    // It comes back as new: nobody is scolded for a field that has only just appeared.
    if (isHidden) this.#hideIssues();
    this.notify();
  }

  setRuleResults(isRequired: boolean, computed: unknown): void {
    this.#isRequired = isRequired;
    this.#computed = computed;
    if (computed !== undefined) this.load(computed);
    this.notify();
  }

  /** Whether a field is read-only holds for all within it. */
  setVerdicts(verdicts: Verdicts): void {
    const hasTurned = verdicts.isReadOnly !== this.#verdicts.isReadOnly;
    this.#verdicts = verdicts;
    if (hasTurned) this.walk((state) => state.notify());
    else this.notify();
  }

  #hideIssues(): void {
    this.#showsErrors = false;
    this.clearIssues();
    this.setWarnings(NONE);
  }

  /** As before anything was entered. Load a value next. */
  reset(): void {
    this.#isEdited = this.#isTouched = this.#isExpanded = false;
    this.#hideIssues();
    this.setEntry(undefined);
  }

  /** Opens or closes a field that holds its own kind, with new fields inside. */
  setExpanded(isExpanded: boolean, rawValue: unknown): void {
    this.#isExpanded = isExpanded;
    this.#children = NONE;
    this.load(rawValue);
    this.notify();
  }

  createRow(item: DataField, index: number, rawValue: unknown): this {
    const row = new FieldState(item, this, `${this.id}_${this.#rowsMade++}`, index);
    row.load(rawValue);
    return row as this;
  }

  setRows(rows: readonly this[]): void {
    this.#children = rows;
    for (const [index, row] of rows.entries()) {
      if (row.#index === index) continue;
      row.#index = index;
      row.notify();
    }
    this.notify();
  }

  /** Brings this field and all within it in line with a raw value. Only those that change are told, and put in `changed`. */
  load(given: unknown, changed?: FieldState[]): void {
    const { field } = this;
    const rawValue = field.logic?.compute ? this.#computed : given;
    if (field.kind === 'note') return;
    if (field.kind === 'value') return this.#loadValue(rawValue ?? undefined, changed);

    const before = this.#children;
    if (rawValue !== undefined && rawValue !== null) this.#isExpanded = true;
    if (this.isUnexpanded) this.#children = NONE;
    else if (field.kind === 'list') {
      const rows = rowsOf(field, rawValue).map((row, index) => {
        before[index]?.load(row, changed);
        return before[index] ?? this.createRow(field.item, index, row);
      });
      if (rows.length !== before.length) this.#children = rows;
    } else {
      const fields = field.kind === 'group' ? field.fields : field.scope.fields;
      if (before === NONE)
        this.#children = fields.map(
          (child, index) => new FieldState(child, this, `${this.id}_${index}`, index) as this,
        );
      for (const child of this.#children)
        child.load(holdsData(child.field) ? own(rawValue, escapeName(child.field.name)) : rawValue, changed);
    }
    if (before.length === this.#children.length) return;
    this.#isStale = true;
    changed?.push(this);
    this.notify();
  }

  #loadValue(rawValue: unknown, changed: FieldState[] | undefined): void {
    if (isSameInOrder(rawValue, this.#rawValue)) return;
    this.#rawValue = rawValue;
    this.#entry = rawValue instanceof OpaqueValue ? rawValue.entry : undefined;
    this.#isStale = true;
    changed?.push(this);
    this.notify();
  }
}
