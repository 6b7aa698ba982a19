import type { Path } from '@formwork/spec';
import { type Outline, outlineOf } from '@formwork/spec/inspect';
import { type EditResult, isSamePath, type Refusal } from '../edits/index.ts';
import type { Plugin } from '@formwork/react';
import { findMistakes, type Diagnostics } from './find-mistakes.ts';
import { storedValuesOf } from './stored-values.ts';

const MAX_UNDO = 500;
/** Looking for mistakes reads the whole definition, so it waits for a pause in typing. */
const PAUSE = 250;

/** What undo goes back to. */
interface Snapshot {
  definition: unknown;
  /** A field, or `[]` for the form itself. */
  selected: Path;
  /** The new fields, whose names still follow their labels. */
  unnamed: readonly Path[];
  /** Changes when another field comes to stand at the selected path, as after a delete. */
  visit: number;
}

/**
 * Where the focus should go in the selected card: to the card, its label or a tool, or only if it has been lost. A card
 * that was `clicked` must not scroll away from under the pointer.
 */
export type FocusTarget = 'card' | 'clicked' | 'label' | 'up' | 'down' | 'if-lost';

export interface EditorState extends Snapshot {
  /** While a label is typed, it may still have an earlier one. */
  outline: Outline;
  /** The definition as of the last pause in typing, for what is slow to work out. */
  settled: unknown;
  mistakes: Diagnostics;
  canUndo: boolean;
  canRedo: boolean;
  /** The box that is being typed in, and why its text was not taken. */
  typing: { box: string; refusal?: Refusal } | undefined;
  /** The last edit that could not be made. */
  refusal: Refusal | undefined;
  focus: { target: FocusTarget } | undefined;
  /** The selected field waits for its deletion to be confirmed. */
  isDeleting: boolean;
}

export type Edit = (definition: unknown) => EditResult;

export interface EditOptions {
  /** Edits from one box are one undo step. Each is made on the definition as it was before the first. */
  box?: string;
  /** Selects the field that the edit gives. */
  focus?: FocusTarget;
  /** Whether that field's name follows its label from now on. */
  nameFollows?: boolean;
  /** The edit gives the selected field this label. After the first key, all else follows at a pause in typing. */
  label?: string;
}

/** The definition, its history and the selection. It lives outside React, so that a keystroke renders only what changed. */
export class Editor {
  state: EditorState;
  plugins: readonly Plugin[];
  /** The choices' values that records may already hold. */
  storedValues: ReadonlySet<unknown>;
  #past: Snapshot[] = [];
  #future: Snapshot[] = [];
  #beforeTyping: { start: Snapshot; past: Snapshot[] } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #onChange: ((definition: unknown) => void) | undefined;
  /** The selected field's label, while the definition has it and the outline does not yet. */
  typedLabel: string | undefined;
  readonly #labelListeners = new Set<() => void>();
  readonly #listeners = new Set<() => void>();

  constructor(definition: unknown, plugins: readonly Plugin[]) {
    const outline = outlineOf(definition, plugins);
    this.plugins = plugins;
    this.storedValues = storedValuesOf(outline);
    this.state = {
      definition,
      outline,
      settled: definition,
      mistakes: findMistakes(definition, plugins),
      selected: [],
      unnamed: [],
      visit: 0,
      canUndo: false,
      canRedo: false,
      typing: undefined,
      refusal: undefined,
      focus: undefined,
      isDeleting: false,
    };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  configure(plugins: readonly Plugin[], onChange: (definition: unknown) => void): void {
    this.#onChange = onChange;
    if (plugins === this.plugins) return;
    this.plugins = plugins;
    this.#show(this.state, { typing: this.state.typing });
  }

  readonly watchLabel = (listener: () => void): (() => void) => {
    this.#labelListeners.add(listener);
    return () => void this.#labelListeners.delete(listener);
  };

  #showLabel(label: string | undefined): void {
    this.typedLabel = label;
    for (const listener of this.#labelListeners) listener();
  }

  update(changes: Partial<EditorState>): void {
    this.state = { ...this.state, ...changes };
    if (this.typedLabel !== undefined) {
      this.#showLabel(undefined);
      this.state = { ...this.state, outline: outlineOf(this.state.definition, this.plugins) };
    }
    for (const listener of this.#listeners) listener();
  }

  #settled(definition: unknown): Partial<EditorState> {
    return { settled: definition, mistakes: findMistakes(definition, this.plugins) };
  }

  #settleLater(definition: unknown): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.update(this.#settled(definition)), PAUSE);
  }

  /** The host gets every key, and of the builder only the card's label is rendered. */
  #runAhead(definition: unknown, label: string): void {
    this.state = { ...this.state, definition };
    this.#showLabel(label);
    this.#settleLater(definition);
    this.#onChange?.(definition);
  }

  #show({ definition, selected, unnamed, visit }: Snapshot, more: Partial<EditorState> = {}): void {
    const outline = outlineOf(definition, this.plugins);
    clearTimeout(this.#timer);
    if (more.typing) this.#settleLater(definition);
    this.update({
      definition,
      outline,
      unnamed,
      visit,
      selected: outline.at(selected) ? selected : [],
      ...(!more.typing && this.#settled(definition)),
      canUndo: this.#past.length > 0,
      canRedo: this.#future.length > 0,
      typing: undefined,
      refusal: undefined,
      isDeleting: false,
      ...more,
    });
  }

  #change(snapshot: Snapshot, more: Partial<EditorState>): void {
    const before = this.state.definition;
    this.#show(snapshot, more);
    if (snapshot.definition !== before) this.#onChange?.(snapshot.definition);
  }

  #snapshot(): Snapshot {
    const { definition, selected, unnamed, visit } = this.state;
    return { definition, selected, unnamed, visit };
  }

  /** Takes a definition from the host. Undo must not lead back into another form, so the history ends. */
  open(definition: unknown): void {
    this.#past = [];
    this.#future = [];
    this.storedValues = storedValuesOf(outlineOf(definition, this.plugins));
    this.#show({ definition, selected: this.state.selected, unnamed: [], visit: this.state.visit });
  }

  select(selected: Path, target?: FocusTarget): void {
    this.endTyping();
    this.update({ selected, focus: target && { target } });
  }

  /** Gives whether the edit was made. */
  apply(edit: Edit, { box, focus, nameFollows, label }: EditOptions = {}): boolean {
    const goesOn = box !== undefined && box === this.state.typing?.box;
    const { start, past } = (goesOn && this.#beforeTyping) || { start: this.#snapshot(), past: this.#past };
    const typing = box === undefined ? undefined : { box };
    this.#beforeTyping = { start, past };

    const result = edit(start.definition);
    if (!result.ok) {
      this.#past = past;
      this.#change(start, typing ? { typing: { ...typing, refusal: result } } : { refusal: result });
      return false;
    }
    const { definition, path, track } = result;
    const isChanged = definition !== start.definition;
    const goesOnChanged = goesOn && isChanged && this.#past !== past && !this.state.typing?.refusal;
    if (goesOnChanged && label && this.#labelListeners.size > 0) {
      this.#runAhead(definition, label);
      return true;
    }
    this.#past = isChanged ? [...past.slice(1 - MAX_UNDO), start] : past;
    if (isChanged) this.#future = [];

    const unnamed = start.unnamed
      .map(track)
      .filter((one): one is Path => one !== undefined && !(nameFollows === false && isSamePath(one, path)));
    this.#change(
      {
        definition,
        selected: focus ? path : (track(start.selected) ?? []),
        unnamed: nameFollows ? [...unnamed, path] : unnamed,
        visit: start.visit + (focus ? 1 : 0),
      },
      { typing, ...(focus && { focus: { target: focus } }) },
    );
    return true;
  }

  /** The box goes back to what the definition says, so a refusal must outlast it. */
  endTyping(): void {
    const { typing, refusal } = this.state;
    if (typing) this.update({ typing: undefined, refusal: typing.refusal ?? refusal });
  }

  /** Gives whether there was a step to undo. */
  undo(): boolean {
    const earlier = this.#past.at(-1);
    if (!earlier) return false;
    [this.#past, this.#future] = [this.#past.slice(0, -1), [...this.#future, this.#snapshot()]];
    this.#change(earlier, { focus: { target: 'if-lost' } });
    return true;
  }

  redo(): boolean {
    const later = this.#future.at(-1);
    if (!later) return false;
    [this.#past, this.#future] = [[...this.#past, this.#snapshot()], this.#future.slice(0, -1)];
    this.#change(later, { focus: { target: 'if-lost' } });
    return true;
  }
}
