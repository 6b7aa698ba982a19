import type { Adapter, Parsed } from '../adapter.ts';
import { cloneJson, type Json, type JsonObject } from '../json/value.ts';
import { Rules } from '../logic/rules.ts';
import { RecordSite, type Site } from '../logic/site.ts';
import type { FormSpec, Issue } from '../spec.ts';
import type { DataField, Path } from '../tree.ts';
import type { ValuesOf } from '../values-of.ts';
import { checkAtSite, checkField } from './check-field.ts';
import type { ClockOptions } from './clock.ts';
import { Run, type ValidateOptions } from './run.ts';

export type Result<Value = JsonObject> =
  | { ok: true; value: Value; warnings: Issue[] }
  | { ok: false; issues: Issue[]; warnings: Issue[] };

/** One field of a spec, and the path of its value. */
export interface FieldAt {
  field: DataField;
  path: Path;
  /** Its place among the answers. Without it, no rule is run. */
  logic?: { site: Site; rules: Rules };
}

export function rootOf(spec: FormSpec, input: unknown, time?: ClockOptions): FieldAt {
  const at = { field: spec.root, path: [] };
  if (!spec.hasRules) return at;
  const rules = new Rules(spec, { inputOf: (site: RecordSite) => site.input }, time);
  return { ...at, logic: { site: new RecordSite(spec.root, undefined, input), rules } };
}

export function start(run: Run, { field, path, logic }: FieldAt, input: unknown): Json | undefined {
  run.path = path.slice(0, -1);
  run.rules = logic?.rules;
  if (logic) run.clock = logic.rules.clock;
  const key = path.at(-1);
  return run.guard(() =>
    logic ? checkAtSite(logic.site, input, key, run, logic.rules) : checkField(field, input, key, run),
  );
}

export function resultOf<Value>({ issues, warnings }: Run, value: Value): Result<Value> {
  return issues.length > 0 ? { ok: false, issues, warnings } : { ok: true, value, warnings };
}

/** Checks one field by itself, as a form does on a keystroke. The value is `undefined` if it is unanswered. */
export function validateField(
  spec: FormSpec,
  at: FieldAt,
  input: unknown,
  options: ValidateOptions = {},
): Result<Json | undefined> {
  const run = new Run(spec, options);
  return resultOf(run, start(run, at, input));
}

export const resultOfParsed = ({ value, issues }: Parsed): Result<unknown> =>
  issues.length > 0 ? { ok: false, issues, warnings: [] } : { ok: true, value, warnings: [] };

export function checkAdapted(
  spec: FormSpec,
  adapter: Adapter,
  input: unknown,
  options: ValidateOptions = {},
): Result<unknown> {
  const { translator } = new Run(spec, options);
  const parsed = options.isPreview && adapter.waits ? undefined : adapter.parse?.(input, translator);
  if (parsed && !(parsed instanceof Promise)) return resultOfParsed(parsed);
  parsed?.catch(() => {});
  if (adapter.parse && !options.isPreview) throw new TypeError('This schema has a check that waits: use validateAsync');
  const issues = adapter.check(input, translator).filter(({ code }) => !adapter.parse || code === 'required');
  return resultOfParsed({ issues, value: issues.length > 0 ? undefined : cloneJson(input) });
}

/** Checks a record, and gives it back as clean JSON or lists everything that is wrong with it. */
export function validate<Spec extends FormSpec>(
  spec: Spec,
  input: unknown,
  options?: ValidateOptions,
): Result<ValuesOf<Spec>> {
  const result = spec.adapter
    ? checkAdapted(spec, spec.adapter, input, options)
    : validateField(spec, rootOf(spec, input, options), input, options);
  return result as Result<ValuesOf<Spec>>;
}
