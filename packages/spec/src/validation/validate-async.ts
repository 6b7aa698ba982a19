import type { Adapter } from '../adapter.ts';
import { getOwn, isArray, isRecord, type Json } from '../json/value.ts';
import type { Source } from '../source.ts';
import type { FormSpec, Issue } from '../spec.ts';
import type { Path } from '../tree.ts';
import type { AsyncCheckContext } from '../types/field-type.ts';
import type { ValuesOf } from '../values-of.ts';
import { batchLookups } from './batch-lookups.ts';
import { dottedName } from './dotted-name.ts';
import { type Deferred, Run, type ValidateOptions } from './run.ts';
import { checkAdapted, type FieldAt, type Result, resultOf, resultOfParsed, rootOf, start } from './validate.ts';

// Method syntax lets a check ask for the type of value that its field holds.
/** Gets a clean value, and gives a message if it is refused. */
export type AsyncCheck = {
  check(value: Json, context: { path: Path; signal: AbortSignal | undefined }): Promise<string | undefined | void>;
}['check'];

export interface ValidateAsyncOptions extends ValidateOptions {
  /** Confirms that related records exist. Without it, their ids are taken on trust. */
  source?: Pick<Source, 'lookup'>;
  /** The host's own checks, by field: `username`, or `people.email` for that field in every row. */
  asyncChecks?: Readonly<Record<string, AsyncCheck>>;
  signal?: AbortSignal;
}

async function askHost(value: Json, path: Path, { asyncChecks = {}, signal }: ValidateAsyncOptions): Promise<Issue[]> {
  const message = await getOwn(asyncChecks, dottedName(path))?.(value, { path, signal });
  return message ? [{ path, code: 'check', message }] : [];
}

/** Checks the input, and then waits for the checks that were put off. It gives the clean value. */
async function runAsync(
  run: Run,
  at: FieldAt,
  input: unknown,
  options: ValidateAsyncOptions,
): Promise<Json | undefined> {
  const deferred: Deferred[] = (run.deferred = []);
  run.defersAll = options.asyncChecks !== undefined;
  const clean = start(run, at, input);
  const source = options.source && batchLookups(options.source);
  const refusals: Issue[][] = [];
  const waits = deferred.flatMap(({ field, value, path }) => {
    // Each check keeps its own list, so that issues come in the fields' order and not the answers'.
    const issues: Issue[] = [];
    refusals.push(issues);
    const context: AsyncCheckContext = {
      limits: run.limits,
      partial: false,
      source,
      signal: options.signal,
      refuse: (...report) => void issues.push(run.describe(field, path, ...report)),
      warn: (...report) => void run.warnings.push(run.describe(field, path, ...report)),
    };
    const typeCheck = field.fieldType.checkAsync?.(value, field.options, context);
    if (!options.asyncChecks) return typeCheck ?? [];
    return Promise.resolve(typeCheck).then(async () => {
      if (issues.length === 0) issues.push(...(await askHost(value, path, options)));
    });
  });
  await Promise.all(waits);
  for (const issue of refusals.flat()) run.issues.push(issue);
  return clean;
}

/** `validateField`, with the checks that wait. */
export async function validateFieldAsync(
  spec: FormSpec,
  at: FieldAt,
  input: unknown,
  options: ValidateAsyncOptions = {},
): Promise<Result<Json | undefined>> {
  const run = new Run(spec, options);
  return resultOf(run, await runAsync(run, at, input, options));
}

/** As `validateAsync`, but it gives the clean value beside its issues, without the parts that were refused. */
export async function inspectAsync(
  spec: FormSpec,
  input: unknown,
  options: ValidateAsyncOptions,
): Promise<{ value: Json | undefined; issues: Issue[] }> {
  const run = new Run(spec, options);
  if (spec.adapter) return { value: input as Json, issues: spec.adapter.check(input, run.translator) };
  return { value: await runAsync(run, rootOf(spec, input, options), input, options), issues: run.issues };
}

/** The host's checks run on the parts that the adapter found nothing wrong with. */
export async function checkAdaptedAsync(
  spec: FormSpec,
  adapter: Adapter,
  input: unknown,
  options: ValidateAsyncOptions = {},
): Promise<Result<unknown>> {
  const result = adapter.parse
    ? resultOfParsed(await adapter.parse(input, new Run(spec, options).translator))
    : checkAdapted(spec, adapter, input, options);
  const found = result.ok ? [] : result.issues;
  const refused = new Set(found.map(({ path }) => JSON.stringify(path)));
  function ask(value: unknown, path: Path): Promise<Issue[]>[] {
    if (!options.asyncChecks || value === null || value === undefined || refused.has(JSON.stringify(path))) return [];
    if (isArray(value)) return value.flatMap((row, index) => ask(row, [...path, index]));
    if (isRecord(value)) return Object.entries(value).flatMap(([name, part]) => ask(part, [...path, name]));
    return [askHost(value as Json, path, options)];
  }
  const issues = [...found, ...(await Promise.all(ask(input, []))).flat()];
  return issues.length > 0 ? { ok: false, issues, warnings: [] } : result;
}

/** `validate`, with the checks that wait: that records exist, that SPARQL parses. It rejects if one cannot be made. */
export function validateAsync<Spec extends FormSpec>(
  spec: Spec,
  input: unknown,
  options?: ValidateAsyncOptions,
): Promise<Result<ValuesOf<Spec>>> {
  const result = spec.adapter
    ? checkAdaptedAsync(spec, spec.adapter, input, options)
    : validateFieldAsync(spec, rootOf(spec, input, options), input, options);
  return result as Promise<Result<ValuesOf<Spec>>>;
}
