import { plainLabel } from '../definition/markdown-text.ts';
import type { Json } from '../json/value.ts';
import type { Rules } from '../logic/rules.ts';
import type { Site } from '../logic/site.ts';
import type { MessageParams } from '../messages/catalogue.ts';
import { fieldMessage } from '../messages/field-message.ts';
import { createTranslator, type Translator } from '../messages/translator.ts';
import type { FormSpec, Issue, Limits } from '../spec.ts';
import type { DataField, Path, Text, ValueField } from '../tree.ts';
import type { CheckContext } from '../types/field-type.ts';
import { budgetOf, OVER_BUDGET, STEPS_PER_CONTROL } from './budget.ts';
import { type Clock, type ClockOptions, createClock } from './clock.ts';

export interface ValidateOptions extends ClockOptions {
  /** Treat blank text as unanswered in the Walls style too, as a form does. */
  blankIsMissing?: boolean;
  /** The language of the messages. It never changes how a value is read. */
  locale?: string;
  /** @internal Makes the messages, in place of `locale` and the spec's own catalogues. */
  translator?: Translator;
  /** @internal The checks that wait will follow, so a schema that has some is only asked what is missing. */
  isPreview?: boolean;
}

export type Key = string | number | undefined;

/** A clean value whose type has a check that waits. */
export interface Deferred {
  field: ValueField;
  value: Json;
  path: Path;
}

const MAX_WARNINGS = 1000;
const UNWORDED: Issue = { path: [], code: 'invalid', message: '' };

/** The state of one validation. It is also the context that types report to, so checking a field allocates nothing. */
export class Run implements CheckContext {
  readonly limits: Limits;
  readonly blankIsMissing: boolean;
  partial: boolean;
  clock: Clock;
  readonly keep: ClockOptions['keep'];
  readonly issues: Issue[] = [];
  readonly warnings: Issue[] = [];
  deferred: Deferred[] | undefined;
  /** Every clean value is deferred, not only those whose type has a check that waits. */
  defersAll = false;

  /** The path of the enclosing object or list, and the field being checked within it. */
  path: Path = [];
  key: Key;
  field: DataField | undefined;
  isRequired = false;
  isOffered: CheckContext['isOffered'];
  depth = 0;
  /** Set where the spec has rules. `site` is that of the enclosing object or list. */
  rules: Rules | undefined;
  site: Site | undefined;

  readonly #plugins: FormSpec['plugins'];
  readonly #locale: string | undefined;
  #translator: Translator | undefined;
  #steps: number;
  readonly #isQuiet: boolean;

  /** A `partial` run checks defaults. A `quiet` one only needs to know whether something is wrong. */
  constructor(spec: Pick<FormSpec, 'limits' | 'plugins'>, options: ValidateOptions, mode?: 'partial' | 'quiet') {
    this.limits = spec.limits;
    this.blankIsMissing = options.blankIsMissing ?? false;
    this.partial = mode === 'partial';
    this.clock = createClock(options);
    this.keep = options.keep;
    this.#isQuiet = mode === 'quiet';
    this.#plugins = spec.plugins;
    this.#locale = options.locale;
    this.#translator = options.translator;
    this.#steps = budgetOf(spec.limits);
  }

  get translator(): Translator {
    const translator = (this.#translator ??= createTranslator(this.#locale, this.#plugins));
    return this.site && this.rules ? this.rules.translatorAt(this.site, translator) : translator;
  }

  here(): Path {
    return this.key === undefined ? [...this.path] : [...this.path, this.key];
  }

  describe(field: DataField | undefined, path: Path, code: string, params?: MessageParams, at: Path = []): Issue {
    if (this.#isQuiet) return UNWORDED;
    const { message } = this.translator;
    const row = path.at(-1);
    let label = (field && plainLabel(field, this.translator)) || message('record_label');
    if (typeof row === 'number') label = message('row_label', { label, number: row + 1 });
    return {
      path: at.length > 0 ? [...path, ...at] : path,
      code,
      message: fieldMessage(field, this.translator, code, { label, ...params }),
    };
  }

  refuse(code: string, params?: MessageParams, at?: Path): undefined {
    this.spend(STEPS_PER_CONTROL - 2);
    this.issues.push(this.describe(this.field, this.here(), code, params, at));
    return undefined;
  }

  /** Refuses, or only warns, with the definition's own words. */
  fail(message: Text, isWarning: boolean): void {
    if (!isWarning) this.spend(STEPS_PER_CONTROL - 2);
    else if (this.warnings.length >= MAX_WARNINGS) return;
    (isWarning ? this.warnings : this.issues).push({
      path: this.here(),
      code: 'check',
      message: this.translator.text(message),
    });
  }

  warn(code: string, params?: MessageParams, at?: Path): void {
    if (this.warnings.length < MAX_WARNINGS)
      this.warnings.push(this.describe(this.field, this.here(), code, params, at));
  }

  spend(steps: number): void {
    this.#steps -= steps;
    if (this.#steps < 0) throw OVER_BUDGET;
  }

  /** Runs a check, turning a spent budget into an issue. */
  guard(check: () => Json | undefined): Json | undefined {
    try {
      return check();
    } catch (error) {
      if (error !== OVER_BUDGET) throw error;
      this.issues.unshift(this.describe(undefined, [], 'too_large'));
      return undefined;
    }
  }
}
