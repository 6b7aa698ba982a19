// A caller's formula, asked of stored records. It is given a record without its passwords, so it has none to find.
import type { DataField, FormSpec, JsonObject } from '@formwork/spec';
import { isSecret, relationOf } from '@formwork/spec/inspect';
import {
  advisor,
  budgetOf,
  compileFormula,
  createClock,
  getOwn,
  isTruthy,
  mistakeAt,
  OVER_BUDGET,
  parseFormula,
  type Rule,
  RuleError,
} from '@formwork/spec/internal';
import { HttpError } from '../protocol/errors.ts';
import { withoutFields } from './secrets.ts';

type Outline = Pick<FormSpec, 'root' | 'style' | 'limits'>;

/** A request multiplies this by its records, so it is far less than a form's own rules may use. */
const STEPS = { toRead: 20_000, perRecord: 5000, perByte: 20 };

export const whereError = (code: string, what: string): HttpError =>
  new HttpError(400, [{ location: 'querystring', name: 'where', description: `where ${what}`, code }]);

/** A JSON Schema's `$more` holds the properties that it does not name, and so those that were passwords once. */
const isUnnamed = ({ style }: Outline, { name }: DataField): boolean => style === 'json-schema' && name === '$more';

/** Throws a 400 that says where the mistake is. */
export function compileWhere(outline: Outline, text: string): Rule {
  function whyNot(field: DataField, isField: boolean): string | undefined {
    if (isSecret(field))
      return (field.logic?.compute ?? field.logic?.defaultFrom)
        ? 'names a field that is computed from a password'
        : 'names a password';
    if (isUnnamed(outline, field)) return 'names what the schema does not describe';
    if (isField) return undefined;
    if (field.kind === 'object') return 'looks into a model that cannot be read';
    return field.kind === 'value' && relationOf(field)
      ? 'looks into a related record, of which only the id is here'
      : undefined;
  }
  let steps = STEPS.toRead;
  try {
    if (/^\s*\{\s*"[^"]*"\s*:/.test(text))
      throw mistakeAt({ start: text.indexOf('{') }, 'takes a formula, and not JsonLogic');
    const [formula] = parseFormula(text);
    return compileFormula(formula, {
      around: { scope: outline.root.scope, outer: undefined },
      own: undefined,
      maxDepth: outline.limits.depth,
      meter: {
        spend(count) {
          if ((steps -= count) < 0) throw new RuleError('has patterns or tables that are too long');
        },
      },
      advisor,
      warn(code, mistake) {
        // In a JSON Schema, a field's type only picks a widget, and says little of its values.
        if (code === 'wrong_kind' && outline.style !== 'json-schema') throw mistake;
      },
      checkName(name, { selection, isField }) {
        const refusal = whyNot(selection.field, isField);
        if (refusal) throw mistakeAt(name, refusal);
      },
    });
  } catch (error) {
    throw error instanceof RuleError ? whereError('bad_rule', error.message) : error;
  }
}

/** One request's slices follow each other, so the last formula is the one to keep. */
const lastCompiled = new WeakMap<FormSpec, [text: string, rule: Rule]>();

/** Gives whether a record matches, or nothing if finding out is over the budget. */
export function matcher(
  spec: FormSpec,
  { where = 'true', now = Date.now(), timeZone }: { where?: string; now?: number; timeZone?: string },
): (record: JsonObject, bytes: number) => boolean | undefined {
  const last = lastCompiled.get(spec);
  const rule = last?.[0] === where ? last[1] : compileWhere(spec, where);
  lastCompiled.set(spec, [where, rule]);
  const isHidden = (field: DataField): boolean => isSecret(field) || isUnnamed(spec, field);
  const named = rule.inputs.map(({ selection }) => selection.field);
  const distinct = [...new Set(named)];
  const places = named.map((field) => distinct.indexOf(field));

  let steps = 0;
  const context = {
    clock: createClock({ now: new Date(now), timeZone }),
    spend(count: number) {
      if ((steps -= count) < 0) throw OVER_BUDGET;
    },
  };
  return (record, bytes) => {
    const answers = spec.adapter?.toFields(record) ?? record;
    const values = distinct.map((field) => withoutFields(isHidden, field, getOwn(answers, field.name)));
    steps = Math.min(STEPS.perRecord + bytes * STEPS.perByte, budgetOf(spec.limits));
    try {
      return isTruthy(
        rule.evaluate(
          places.map((place) => values[place]),
          context,
        ),
      );
    } catch (error) {
      if (error === OVER_BUDGET) return undefined;
      throw error;
    }
  };
}
