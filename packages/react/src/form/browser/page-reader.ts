import type { RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { LoadingParts } from '../../hooks/context.ts';
import { focusedBeside, isInside } from '../../hooks/elements.ts';
import type { FieldState } from '../../state/field-state.ts';
import type { FormStore } from '../../state/store.ts';
import { frameId } from '../focus/focus.ts';
import * as native from './native-controls.ts';
import type { Control, Shown } from './native-controls.ts';

/** An answer that React has not heard of. It goes by place, since React may replace the control. */
interface EarlyAnswer {
  frame: string;
  index: number;
  shown: Shown;
}

/** Takes in what the controls show and the state lacks: answers from before hydration, from Back, or from autofill. */
export class PageReader implements LoadingParts {
  readonly #early = new Map<Control, EarlyAnswer>();
  readonly #loading = new Set<Promise<void>>();
  readonly #anchor: RefObject<Element | null>;
  #store: FormStore | undefined;

  /** The server's markup, if there is any, is read before hydration can overwrite it. */
  constructor(anchor: RefObject<Element | null>, markup: Element | null | undefined) {
    this.#anchor = anchor;
    this.noteAll(markup);
  }

  get root(): Element | null | undefined {
    return this.#anchor.current?.parentElement;
  }

  attach(store: FormStore): void {
    this.#store = store;
  }

  /** Gives the way to find the field in a frame. A host's frame that has no id stands for the whole form. */
  #fields(): (frame: string | undefined) => FieldState {
    const { root } = this.#store as FormStore;
    const states = new Map<string | undefined, FieldState>();
    root.walk((state) => states.set(frameId(state.id), state));
    return (frame) => states.get(frame) ?? root;
  }

  /** Keeps what a control shows until `forget` is called, as it is once React has heard of it too. */
  note(control: Control): void {
    const frame = control.closest(native.FRAME);
    const index = native.controlsIn(frame).indexOf(control);
    // Of two radios, the later one must be entered last.
    this.#early.delete(control);
    if (frame) this.#early.set(control, { frame: frame.id, index, shown: native.shownBy(control) });
  }

  noteAll(root: Element | null | undefined): void {
    for (const control of native.controlsIn(root)) if (native.differsFromMarkup(control)) this.note(control);
  }

  /** Without a control, all of them. */
  forget(control?: unknown): void {
    if (control) this.#early.delete(control as Control);
    else this.#early.clear();
  }

  /** Enters the early answers. One whose control does not work yet is noted again, by its own event. */
  enterEarly(): void {
    if (this.#early.size === 0) return;
    const page = this.root?.getRootNode() as Partial<Document> | undefined;
    const fieldIn = this.#fields();
    for (const [original, { frame, index, shown }] of new Map(this.#early)) {
      const control = original.isConnected ? original : native.controlsIn(page?.getElementById?.(frame))[index];
      const { isHidden, isEdited } = fieldIn(frame);
      // What a rule has hidden must not come back over a later answer.
      if (isHidden) this.#early.delete(original);
      if (!control || control.readOnly) continue;
      this.#early.delete(original);
      native.enter(control, shown, isEdited ? control.checked : control.defaultChecked);
    }
  }

  /** Enters what was set with no event. A field in doubt is drawn again from its state, which shows what that was. */
  read(controls: Control[]): void {
    const fieldIn = this.#fields();
    const doubted = controls.flatMap((control) => {
      const frame = control.closest(native.FRAME);
      const state = fieldIn(frame?.id);
      const isSure = !frame || this.#early.has(control) || native.isUpToDate(control, state);
      return isSure ? [] : [{ control, state, shown: native.shownBy(control) }];
    });
    if (doubted.length === 0) return;
    flushSync(() => new Set(doubted.map(({ state }) => state)).forEach((one) => one.walk((part) => part.notify())));
    const missed = doubted.filter(({ control, shown }) => native.shownBy(control) !== shown);
    for (const { control, shown } of missed) native.enter(control, shown);
  }

  /** Before a submit, which then waits for any part that has an early answer to take. */
  readAll(): void {
    const { root } = this;
    this.read(native.controlsIn(root));
    const focused = focusedBeside(this.#anchor.current);
    if (native.isControl(focused) && focused.matches('input:focus') && isInside(root, focused)) native.leave(focused);
    const wait = async (): Promise<void> => {
      for (const part of this.#loading) await part;
      this.enterEarly();
    };
    if (this.#early.size === 0) return;
    const fieldIn = this.#fields();
    for (const { frame } of new Map(this.#early).values()) void this.#store?.pending.run(fieldIn(frame), wait);
  }

  expect(): () => void {
    let arrive: () => void;
    const part = new Promise<void>((resolve) => (arrive = resolve));
    this.#loading.add(part);
    void part.then(() => {
      this.#loading.delete(part);
      this.enterEarly();
    });
    return () => arrive();
  }
}
