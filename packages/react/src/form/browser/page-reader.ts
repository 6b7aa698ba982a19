import type { RefObject } from 'react';
import type { LoadingParts } from '../../hooks/context.ts';
import { focusedBeside, isInside } from '../../hooks/elements.ts';
import type { FormStore } from '../../state/store.ts';
import { frameId } from '../focus/focus.ts';
import * as native from './native-controls.ts';
import type { Control, Shown } from './native-controls.ts';

/** An answer that was given before its control worked. It goes by place, since React may replace the control. */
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

  /** The server's markup, if there is any, is read before hydration can overwrite it. */
  constructor(anchor: RefObject<Element | null>, markup: Element | null | undefined) {
    this.#anchor = anchor;
    this.noteAll(markup);
  }

  get root(): Element | null | undefined {
    return this.#anchor.current?.parentElement;
  }

  #note(control: Control): void {
    const frame = control.closest(native.FRAME);
    const index = native.controlsIn(frame).indexOf(control);
    if (frame) this.#early.set(control, { frame: frame.id, index, shown: native.shownBy(control) });
  }

  noteAll(root: Element | null | undefined): void {
    for (const control of native.controlsIn(root)) if (native.differs(control)) this.#note(control);
  }

  /** Follows what is entered in a part that is still loading. */
  noteInput(control: Control): void {
    if (this.#early.has(control) || !native.propsOf(control)) this.#note(control);
  }

  /** Enters the early answers whose controls work by now. */
  enterEarly(): void {
    const page = this.root?.getRootNode() as Partial<Document> | undefined;
    for (const [original, { frame, index, shown }] of this.#early) {
      const control = original.isConnected ? original : native.controlsIn(page?.getElementById?.(frame))[index];
      // A rule has hidden it, and it must not come back over a later answer.
      if (!control && native.propsOf(original)) this.#early.delete(original);
      if (!control || control.readOnly || !native.propsOf(control)) continue;
      this.#early.delete(original);
      native.enter(control, shown);
    }
  }

  /** Enters what was set with no event. All are read first, since entering one may draw another afresh. */
  read(controls: Control[]): void {
    const missed = controls.filter(
      (control) => native.differs(control) && native.propsOf(control) && native.isControl(control),
    );
    for (const [control, shown] of missed.map((one) => [one, native.shownBy(one)] as const))
      native.enter(control, shown);
  }

  /** Before a submit, which then waits for any part that has an early answer to take. */
  readAll(store: FormStore): void {
    const { root } = this;
    this.read(native.controlsIn(root));
    const focused = focusedBeside(this.#anchor.current);
    if (native.isControl(focused) && focused.matches('input:focus') && isInside(root, focused)) native.leave(focused);
    if (this.#early.size === 0) return;
    const frames = new Set(Array.from(this.#early.values(), ({ frame }) => frame));
    const wait = async (): Promise<void> => {
      for (const part of this.#loading) await part;
      this.enterEarly();
    };
    store.root.walk((state) => frames.has(frameId(state.id)) && void store.pending.run(state, wait));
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

  forget(): void {
    this.#early.clear();
  }
}
