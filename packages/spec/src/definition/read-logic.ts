import { compileFormula } from '../formula/compile.ts';
import { parseFormula } from '../formula/parse.ts';
import { readJson } from '../json/read.ts';
import { isArray, isRecord } from '../json/value.ts';
import { compileRule } from '../logic/compile.ts';
import { findCycle } from '../logic/cycles.ts';
import { type Meter, type Rule, RuleError, type RulePlace } from '../logic/rule.ts';
import { holdsData } from '../logic/site.ts';
import type { FieldNode } from '../tree.ts';
import { budgetOf } from '../validation/budget.ts';
import type { Properties } from './properties.ts';
import type { Session, WrittenLogic } from './session.ts';
import { isText } from './text.ts';

export const LOGIC_PROPERTIES = ['visibleWhen', 'requiredWhen', 'compute', 'checks'] as const;

const NOT_JSON = Symbol('not JSON');

/** Walls writes everything as text, so JSON may be too. */
function fromText(written: unknown): unknown {
  try {
    return typeof written === 'string' ? readJson(written) : written;
  } catch {
    return NOT_JSON;
  }
}

/** Text that is JSON is JsonLogic, and any other text is a formula. */
function compileWritten(written: unknown, place: RulePlace): Rule {
  const logic = fromText(written);
  if (logic !== NOT_JSON) return compileRule(logic, place);
  const text = written as string;
  if (/^\s*\{\s*(?:"[^"]*"|'[^']*')\s*:/.test(text)) throw new RuleError('looks like JsonLogic, but is not valid JSON');
  return compileFormula(parseFormula(text)[0], place);
}

function whyNot(name: string, field: FieldNode): string | undefined {
  if (!holdsData(field)) return name === 'visibleWhen' ? undefined : 'needs a field that holds a value';
  return field.name === '' && name !== 'checks' ? 'belongs on the list, not on its item' : undefined;
}

type Owners = Map<Rule, [reader: Properties, property: string]>;

function readFieldLogic({ field, reader, around }: WrittenLogic, meter: Meter, owners: Owners): void {
  function read<Value>(
    name: string,
    make: (written: unknown, compile: (logic: unknown) => Rule) => Value,
  ): Value | undefined {
    const written = reader.get(name);
    if (written === undefined) return undefined;
    const own = holdsData(field) ? field : undefined;
    const place: RulePlace = {
      around,
      own,
      subject: name === 'checks' ? own : undefined,
      asksChoices: name === 'choicesWhen',
      meter,
      maxDepth: reader.session.limits.depth,
      warn: (message) =>
        reader.session.warnings.push({
          path: [...reader.path, name],
          code: 'not_choice',
          message: `${name} ${message}`,
        }),
    };
    try {
      const refusal = whyNot(name, field);
      if (refusal) throw new RuleError(refusal);
      return make(written, (logic) => {
        const rule = compileWritten(logic, place);
        owners.set(rule, [reader, name]);
        return rule;
      });
    } catch (error) {
      if (error instanceof RuleError) return reader.refuse(name, `${name} ${error.message}`, 'bad_rule');
      throw error;
    }
  }
  const rule = (name: string): Rule | undefined => read(name, (written, compile) => compile(written));

  const checks = read('checks', (written, compile) =>
    [fromText(written)]
      .flatMap((list) => (isArray(list) ? list : [undefined]))
      .map((check) => {
        if (!isRecord(check) || check.rule === undefined || !isText(check.message) || !check.message) {
          throw new RuleError('must be a list of {rule, message}');
        }
        return { rule: compile(check.rule), message: check.message };
      }),
  );
  field.logic = {
    visibleWhen: rule('visibleWhen'),
    requiredWhen: rule('requiredWhen'),
    compute: rule('compute'),
    checks: checks ?? [],
  };
}

/** Gives each field its rules. This comes last, since a rule may name a field that is written after it. */
export function readLogic(session: Session): void {
  let steps = budgetOf(session.limits) / 4;
  const meter: Meter = {
    spend(count) {
      if ((steps -= count) < 0) session.halt([], 'limit', 'The rules are too large, or nested too many levels deep');
    },
  };
  const owners: Owners = new Map();
  for (const written of session.logic) readFieldLogic(written, meter, owners);

  const cycle = findCycle(owners.keys(), session.groups)?.flatMap((rule) => [owners.get(rule) ?? []]) ?? [];
  const [reader, property] = cycle[0] ?? [];
  if (!reader || !property) return;
  const names = [...cycle.slice(0, 8), [reader]].map(([owner]) => `“${owner?.string('name') ?? 'a group'}”`);
  reader.refuse(property, `${property} depends on itself, in a cycle: ${names.join(' → ')}`, 'rule_cycle');
}
