import { plainText } from '../json/plain-text.ts';
import { isArray, isRecord, type Json, type JsonObject, setOwn } from '../json/value.ts';
import type { Translator } from '../messages/translator.ts';
import type { FormSpec } from '../spec.ts';
import { attempt } from '../traits/traits.ts';
import type { DataField } from '../tree.ts';
import { budgetOf, OVER_BUDGET } from '../validation/budget.ts';
import { checkField } from '../validation/check-field.ts';
import type { Clock, ClockOptions } from '../validation/clock.ts';
import { Run } from '../validation/run.ts';
import { keepOffered, type Offer } from './offer.ts';
import { type FieldLogic, isTruthy, type Rule, type RuleContext, type RuleInput, type Selection } from './rule.ts';
import { showValue } from './show-value.ts';
import { childOf, holdsData, positionOf, type Site } from './site.ts';

/** One rule, at one site. */
export interface Reading<Kind extends Site = Site> {
  site: Kind;
  rule: Rule;
}

/** Where rules find what was entered. */
export interface Answers<Kind extends Site> {
  /** The input of a field, unchecked. Of an object or a list it matters only whether there is one. */
  inputOf(site: Kind): unknown;
  /** A choice that is not on offer counts as unanswered, as in a form, rather than as wrong. */
  dropsUnoffered?: boolean;
  /** Told that a rule's result depends on `site`. */
  onRead?(site: Kind, reading: Reading<Kind>): void;
}

/** A chain of rules may be longer than the call stack is deep, so past this depth it is taken in stages. */
const MAX_CALLS = 100;

class Postponed extends Error {
  reading!: Reading;
}

/** For each site, those of its results that had to leave out a wrong answer. */
const incomplete = new WeakMap<Site, Set<object>>();

function enclosing(site: Site, up: number): Site | undefined {
  let left = up;
  for (let at = site.parent; at; at = at.parent) if (at.field.kind === 'object' && left-- === 0) return at;
  return undefined;
}

/** Answers what the rules decide about a site. Each rule runs when it is first needed, and its result is kept. */
export class Rules implements RuleContext {
  readonly #spec: FormSpec;
  readonly #answers: Answers<Site>;
  readonly #time: ClockOptions;
  #steps = 0;
  #calls = 0;
  #isInLabel = false;
  /** Goes up each time that a wrong answer is read, at any remove. */
  #wrongReads = 0;
  #quiet!: Run;

  constructor(spec: FormSpec, answers: Answers<Site>, { now, timeZone, clock, keep }: ClockOptions = {}) {
    this.#time = { now, timeZone, clock, keep };
    this.#spec = spec;
    this.#answers = answers;
    this.refill();
  }

  /** Starts a new budget. */
  refill(): void {
    this.#steps = budgetOf(this.#spec.limits);
    this.#quiet = new Run(this.#spec, { ...this.#time, blankIsMissing: true }, 'quiet');
  }

  get clock(): Clock {
    return this.#quiet.clock;
  }

  spend(steps: number): void {
    this.#steps -= steps;
    if (this.#steps < 0) throw OVER_BUDGET;
  }

  /** By its own rule and those of its groups. */
  isShown(site: Site): boolean {
    const rule = site.field.logic?.visibleWhen;
    const { parent } = site;
    if (parent?.field.kind === 'group' && !this.isShown(parent)) return false;
    return !rule || isTruthy(this.#result(site, rule));
  }

  isRequired(site: Site): boolean {
    const rule = site.field.logic?.requiredWhen;
    return rule ? isTruthy(this.#result(site, rule)) : site.field.required;
  }

  /** What a rule gives, unchecked. A sum that lacks one of its numbers gives nothing. */
  resultOf(site: Site, rule: Rule | undefined): unknown {
    const result = rule && this.#result(site, rule);
    return typeof result === 'number' ? (Number.isFinite(result) ? result + 0 : undefined) : (result ?? undefined);
  }

  computed(site: Site): unknown {
    return this.resultOf(site, site.field.logic?.compute);
  }

  /** What `rowsFrom` asks for. Anything but a number or a blank asks for nothing: its author has had a warning. */
  rowCount(site: Site): number | undefined {
    const rule = site.field.logic?.rowsFrom;
    const count = rule && (this.resultOf(site, rule) ?? 0);
    return typeof count === 'number' ? Math.max(Math.floor(count), 0) : undefined;
  }

  /** By its own rule alone. */
  isReadOnly(site: Site): boolean {
    const rule = site.field.logic?.readOnlyWhen;
    return rule !== undefined && isTruthy(this.#result(site, rule));
  }

  /** It stays the same function until something that `choicesWhen` reads changes. */
  offer(site: Site): Offer | undefined {
    const rule = site.field.logic?.choicesWhen;
    return rule && (this.#result(site, rule) as Offer);
  }

  /** Whether every choice in an answer is on offer. */
  isOffered(site: Site, answer: unknown): boolean {
    const offer = this.offer(site);
    return !offer || keepOffered(answer, offer) === answer;
  }

  /** As much of an input as counts as an answer. */
  counted(site: Site, input: unknown): unknown {
    const offer = this.#answers.dropsUnoffered && this.offer(site);
    return offer ? keepOffered(input, offer) : input;
  }

  /** Those that are blank are left out. */
  sourceParams(site: Site): JsonObject | undefined {
    const params = site.field.logic?.sourceParams?.map(
      ([name, rule]) => [name, this.#result(site, rule) ?? null] as const,
    );
    return params && (Object.fromEntries(params.filter(([, value]) => value !== null)) as JsonObject);
  }

  /** Whether a rule gives a number, though it had to leave out an answer that is wrong. */
  isIncomplete(site: Site, rule: Rule | undefined): boolean {
    return typeof this.resultOf(site, rule) === 'number' && incomplete.get(site)?.has(rule as Rule) === true;
  }

  /** A text's own words at the even places, and its live values at the odd ones. `asCodes` is for an address. */
  fillText(site: Site, text: string, translator: Translator, asCodes?: boolean): string[] {
    const template = site.field.logic?.templates?.get(text);
    // A row takes its list's label.
    if (!template)
      return site.parent?.field.kind === 'list' ? this.fillText(site.parent, text, translator, asCodes) : [text];
    return template.map((part) => {
      if (typeof part === 'string') return part;
      const result = this.#result(site, part);
      if (asCodes) return [result ?? ''].flat().map(plainText).join();
      const value = showValue(result, this.#translatorOfNamed(site, part, translator), part.named);
      return value && this.isIncomplete(site, part) ? translator.message('incomplete_value', { value }) : value;
    });
  }

  /** The label of a picked choice may have live values of its own. Those are not followed any further. */
  #translatorOfNamed(site: Site, { named, inputs: [input] }: Rule, translator: Translator): Translator {
    const source = named && input && this.#siteOf(site, input);
    if (!source || this.#isInLabel) return translator;
    const { text } = this.translatorAt(source, translator);
    return {
      ...translator,
      text: (written) => {
        this.#isInLabel = true;
        const words = text(written);
        this.#isInLabel = false;
        return words;
      },
    };
  }

  /** One that fills in the live values of a site's texts. What it gives is for plain text, and must not be drawn as Markdown. */
  translatorAt<Given extends Translator>(site: Site, translator: Given): Given {
    if (!site.field.logic?.templates && !(site.parent?.field.kind === 'list' && site.parent.field.logic?.templates))
      return translator;
    const text: Translator['text'] = (written) => {
      const words = translator.text(written);
      return attempt(() => this.fillText(site, words, translator).join('')) ?? words;
    };
    return { ...translator, text };
  }

  /** The checks that fail. */
  failures(site: Site): FieldLogic['checks'] {
    const checks = site.field.logic?.checks ?? [];
    return checks.filter(({ rule }) => !isTruthy(this.#result(site, rule)));
  }

  #result(site: Site, rule: Rule): unknown {
    if (site.results?.has(rule)) return this.#recall(site, rule);
    if (this.#calls > MAX_CALLS) throw Object.assign(new Postponed(), { reading: { site, rule } });
    if (this.#calls > 0) return this.#evaluate(site, rule);

    const waiting: Reading[] = [{ site, rule }];
    for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
      try {
        this.#evaluate(next.site, next.rule);
        waiting.pop();
      } catch (error) {
        if (!(error instanceof Postponed)) throw error;
        waiting.push(error.reading);
      } finally {
        this.#calls = 0;
      }
    }
    return site.results?.get(rule);
  }

  #evaluate(site: Site, rule: Rule): unknown {
    this.#calls++;
    const reading = { site, rule };
    const before = this.#wrongReads;
    const values = rule.inputs.map((input) => this.#readInput(reading, input));
    if (rule.readsRowNumber) values.push(this.#rowNumber(reading));
    this.#calls--;
    return this.#keep(site, rule, rule.evaluate(values, this), before);
  }

  #keep<Value>(site: Site, key: object, result: Value, wrongReadsBefore: number): Value {
    (site.results ??= new Map()).set(key, result);
    if (this.#wrongReads === wrongReadsBefore) incomplete.get(site)?.delete(key);
    else incomplete.set(site, (incomplete.get(site) ?? new Set<object>()).add(key));
    return result;
  }

  #recall(site: Site, key: object): unknown {
    if (this.#wrongReads > 0 && incomplete.get(site)?.has(key)) this.#wrongReads++;
    return site.results?.get(key);
  }

  #rowNumber(reading: Reading): number | undefined {
    for (let row = reading.site; row.parent; row = row.parent) {
      if (row.parent.field.kind !== 'list') continue;
      this.#answers.onRead?.(row.parent, reading);
      return positionOf(row, row.parent.children) + 1;
    }
    return undefined;
  }

  #siteOf(site: Site, { up, selection }: RuleInput): Site | undefined {
    return up === undefined ? site : childOf(enclosing(site, up) ?? site, selection.field.name);
  }

  #readInput(reading: Reading, input: RuleInput): Json | undefined {
    const site = this.#siteOf(reading.site, input);
    return site && this.#read(site, input.selection, reading, 0);
  }

  /** The clean value, as far as it is selected. What is hidden or wrong reads as unanswered. */
  #read(site: Site, selection: Selection | undefined, reading: Reading, depth: number): Json | undefined {
    const { field } = site;
    this.spend(depth > this.#spec.limits.depth * 2 ? Infinity : 1);
    this.#answers.onRead?.(site, reading);
    if (!holdsData(field) || !this.isShown(site)) return undefined;
    if (field.kind === 'value' || field.logic?.compute) return this.#clean(site, field);

    const input = this.#answers.inputOf(site);
    const parts = selection?.isWhole ? undefined : selection?.parts;
    const readPart = (part: Site | undefined, partField: DataField): Json | undefined => {
      if (!part || parts?.has(partField) === false) return undefined;
      this.#calls++;
      const value = this.#read(part, parts?.get(partField), reading, depth + 1);
      this.#calls--;
      return value;
    };
    if (field.kind === 'list') {
      this.spend(site.children.length);
      return isArray(input) ? site.children.map((row) => readPart(row, field.item) ?? null) : undefined;
    }
    if (!isRecord(input) && !field.implied) return undefined;
    const values: JsonObject = {};
    for (const member of parts?.keys() ?? field.scope.members.values()) {
      const value = readPart(childOf(site, member.name), member);
      if (value !== undefined) setOwn(values, member.name, value);
    }
    return parts || field.required || Object.keys(values).length > 0 ? values : undefined;
  }

  #clean(site: Site, field: DataField): Json | undefined {
    if (site.results?.has(field)) return this.#recall(site, field) as Json | undefined;
    const before = this.#wrongReads;
    const input = field.logic?.compute ? this.computed(site) : this.counted(site, this.#answers.inputOf(site));
    this.#quiet.isOffered = this.offer(site);
    const value = checkField(field, input, undefined, this.#quiet);
    const issues = this.#quiet.issues.splice(0);
    const isWrong = issues.length > 0 || !this.isOffered(site, value);
    if (issues.length > 0 && input !== undefined) this.#wrongReads++;
    return this.#keep(site, field, isWrong ? undefined : value, before);
  }
}
