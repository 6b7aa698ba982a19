import type { DataField, FormSpec, Translator, ValidateAsyncOptions } from '@formwork/spec';
import { holdsData } from '@formwork/spec/internal';
import type { Problem } from '../widget.ts';
import { hasAnswer, isDormant, toAnswer } from './answers.ts';
import { checkDraft } from './check-draft.ts';
import { Checker } from './checker.ts';
import { Sealed, toDraft } from './draft.ts';
import { FieldState, NONE } from './field-state.ts';
import { fixedHolder, type Holder } from './holder.ts';
import { Observable } from './observable.ts';
import { asRuled, Reactions } from './reactions.ts';

/** What may change from one render to the next without disturbing the form. */
export interface Settings extends Pick<ValidateAsyncOptions, 'source' | 'asyncChecks'> {
  translator: Translator;
}

/**
 * Stands between react-hook-form, which holds the values, and the fields. It subscribes once, and tells only the
 * fields whose state changed.
 */
export class FormStore {
  readonly spec: FormSpec;
  readonly root: FieldState;
  readonly checker: Checker = new Checker(this);
  readonly reactions: Reactions | undefined;
  /** Notified when any value changes. */
  readonly values: Observable = new Observable();
  /** Notified when any field's issues change. */
  readonly issues: Observable = new Observable();
  settings: Settings;
  /** It took over the answers of the store before it. */
  isSequel = false;
  #holder: Holder;
  #isBatching = false;

  /** `draft` is what `holder` has, or is about to be given. */
  constructor(spec: FormSpec, holder: Holder, id: string, settings: Settings, draft: unknown = holder.get([])) {
    this.spec = spec;
    this.settings = settings;
    this.root = new FieldState(spec.root, undefined, id);
    this.reactions = spec.hasRules ? new Reactions(this) : undefined;
    this.#holder = fixedHolder(draft);
    this.root.load(draft);
    this.reactions?.settle(this.root);
    this.#holder = holder;
  }

  /** Follows values that are set from outside. */
  connect(): () => void {
    const stop = this.#holder.follow(() => this.#reload());
    return () => {
      stop();
      this.checker.cancel();
    };
  }

  #reload(): void {
    const { root } = this;
    root.load(this.#holder.get([]));
    // Any object may have been filled or blanked.
    const containers: FieldState[] = [];
    root.walk((state) => state.children.length > 0 && containers.push(state));
    this.reactions?.settle(root, containers);
    this.checker.check(root);
    this.#announce();
  }

  #announce(): void {
    if (!this.#isBatching) this.values.notify();
  }

  /** Makes several changes, and tells of them once. */
  batch(change: () => void): void {
    this.#isBatching = true;
    try {
      change();
    } finally {
      this.#isBatching = false;
      this.#announce();
    }
  }

  configure(settings: Settings): void {
    const isNewLocale = settings.translator.locale !== this.settings.translator.locale;
    const isNewLanguage = settings.translator !== this.settings.translator;
    this.settings = settings;
    if (!isNewLanguage) return;
    this.root.walk((state) => {
      // "1,234" would now read as another number.
      if (typeof state.draft !== 'number' || !isNewLocale) return;
      state.entry = undefined;
      state.notify();
    });
    this.checker.check(this.root);
  }

  read(state: FieldState): unknown {
    return state.field.kind === 'value' ? state.draft : this.#holder.get(state.path);
  }

  readRuled(state: FieldState): unknown {
    return this.reactions ? asRuled(state, this.read(state)) : this.read(state);
  }

  /** The fields' values, as entered. */
  getAnswers(): unknown {
    return toAnswer(this.spec.root, this.readRuled(this.root), []);
  }

  /** The answers so far: clean if they are all valid, and otherwise as entered. */
  getValues(): unknown {
    const { adapter } = this.spec;
    if (adapter) return adapter.fromFields(this.getAnswers(), this.settings.translator).record;
    const outcome = checkDraft(this, this.root);
    return outcome.ok ? outcome.value : this.getAnswers();
  }

  /** The outermost optional object or list around a field that is still blank. */
  #dormantAround(state: FieldState): FieldState | undefined {
    const own = state.field;
    if (own.kind === 'value' && own.default === undefined && hasAnswer(own, this.readRuled(state))) return undefined;
    return state.ancestors.findLast((ancestor) => {
      const { field } = ancestor;
      const isOptional = holdsData(field) && !field.required && !(field.kind === 'object' && field.implied);
      return isOptional && isDormant(field, this.readRuled(ancestor));
    });
  }

  /** Checks a field again, if it shows issues. */
  #recheck(state: FieldState): void {
    if (!holdsData(state.field)) return state.children.forEach((child) => this.#recheck(child));
    const showsIssues = state.live || state.children.length > 0 || this.spec.adapter;
    if (showsIssues) this.checker.check(this.#dormantAround(state) ?? state);
  }

  /** Stores a draft and checks as little as that calls for. `update` brings the field's own state in line. */
  write(state: FieldState, draft: unknown, update: () => void): void {
    const wasDormant = this.#dormantAround(state);
    this.#holder.set(state.path, draft);
    update();

    state.edited = true;
    const chain = [state, ...state.ancestors];
    for (const affected of chain) {
      if (affected.reported.length === 0 || !affected.parent) continue;
      affected.reported = NONE;
      affected.notify();
      this.issues.notify();
    }
    // Waking or blanking an optional object changes what its other fields owe.
    const unit = wasDormant ?? this.#dormantAround(state) ?? state;
    const reacted = this.reactions?.settle(state, chain.slice(0, chain.indexOf(unit) + 1)) ?? NONE;
    this.#recheck(unit);
    if (!this.spec.adapter) for (const owner of reacted) if (owner !== unit) this.#recheck(owner);
    state.notify();
    this.#announce();
  }

  change(state: FieldState, value: unknown, details?: { entry: unknown; problems?: Problem[] }): void {
    const draft = details?.problems?.length
      ? new Sealed(value, details.entry, details.problems)
      : toDraft(state.field as DataField, value);
    this.write(state, draft, () => {
      state.load(draft);
      state.entry = details?.entry;
    });
  }

  /** A field is first checked when it is left, and only if something was entered. Gives what is wrong with it. */
  leave(state: FieldState): string | undefined {
    if (!state.edited || state.live || state.hidden) return undefined;
    state.walk((part) => (part.live = !part.hidden));
    this.#recheck(state);
    return state.issues[0]?.message;
  }

  /** Hides every issue, as before anything was entered. */
  forgetIssues(): void {
    this.checker.cancel();
    this.root.walk((state) => {
      Object.assign(state, {
        edited: false,
        live: false,
        hasLateIssues: false,
        issues: NONE,
        warnings: NONE,
        reported: NONE,
      });
      state.notify();
    });
    this.issues.notify();
  }

  /** Starts afresh. A draft that is not from `defaultValues` counts as entered, so that a new definition keeps it. */
  reset(draft: unknown, isEntered: boolean): void {
    this.forgetIssues();
    this.root.edited = isEntered;
    this.root.walk((state) => Object.assign(state, { unfolded: false, entry: undefined }));
    this.#holder.set([], draft);
    this.#reload();
  }
}
