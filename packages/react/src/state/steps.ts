import { holdsData } from '@formwork/spec/internal';
import type { FieldState } from './field-state.ts';
import { Observable } from './observable.ts';
import type { FormStore } from './store.ts';

/** A top-level group, or a run of fields between groups. */
export type Step = readonly FieldState[];

function stepsOf(fields: readonly FieldState[]): Step[] {
  const steps: FieldState[][] = [];
  for (const state of fields) {
    const last = steps.at(-1);
    if (last && state.field.kind !== 'group' && last[0]?.field.kind !== 'group') last.push(state);
    else steps.push([state]);
  }
  return steps;
}

const membersOf = (state: FieldState): FieldState[] =>
  holdsData(state.field) ? [state] : state.children.flatMap(membersOf);

const showsSomething = (state: FieldState): boolean =>
  !state.isHidden && (state.field.kind !== 'group' || state.children.some(showsSomething));

/** Where someone is in a form of several pages. The page after the last step is the review. */
export class Steps extends Observable {
  readonly all: readonly Step[];
  readonly hasReview: boolean;
  #reached: number;
  #index: number;
  readonly #store: FormStore;

  constructor(store: FormStore, hasReview: boolean, before?: Steps) {
    super();
    this.hasReview = hasReview;
    this.#store = store;
    this.all = stepsOf(store.root.children);
    this.#index = before?.index ?? 0;
    this.#reached = before?.reached ?? 0;
  }

  /** The furthest page that has been reached. */
  get reached(): number {
    return this.#reached;
  }

  /** The pages that are not hidden, the review included. */
  get shown(): number[] {
    const steps = this.all.flatMap((step, index) => (step.some(showsSomething) ? [index] : []));
    return this.hasReview || steps.length === 0 ? [...steps, this.all.length] : steps;
  }

  get index(): number {
    const { shown } = this;
    return shown.find((index) => index >= this.#index) ?? shown.at(-1) ?? 0;
  }

  get isReview(): boolean {
    return this.index === this.all.length;
  }

  get isLast(): boolean {
    return this.index === this.shown.at(-1);
  }

  go(index: number): void {
    this.#index = index;
    this.#reached = Math.max(this.#reached, index);
    this.notify();
  }

  /** Goes to the page of a field. */
  reveal(state: FieldState): void {
    const top = state.ancestors.at(-2) ?? state;
    const index = this.all.findIndex((step) => step.includes(top));
    if (index >= 0) this.go(index);
  }

  restart(): void {
    this.#reached = 0;
    this.go(0);
  }

  /** Checks this page, and moves on if nothing is wrong. */
  async next(): Promise<boolean> {
    const { index } = this;
    const members = this.all[index]?.flatMap(membersOf) ?? [];
    const { checker, values, pending } = this.#store;
    await pending.finish((busy) => [busy, ...busy.ancestors].some((state) => members.includes(state)));
    const { version } = values;
    const outcomes = await Promise.all(members.map((member) => checker.checkFully(member)));
    // A field that had passed may have changed while another's check was out.
    if (version !== values.version) return this.next();
    if (outcomes.some((outcome) => !outcome.ok)) return false;
    this.go(index + 1);
    return true;
  }
}
