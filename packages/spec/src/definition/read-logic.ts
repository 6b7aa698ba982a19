import { readJson } from '../json/read.ts';
import { isArray, isRecord } from '../json/value.ts';
import { compileRule, RuleError } from '../logic/compile.ts';
import { findCycle } from '../logic/cycles.ts';
import type { Meter, Rule } from '../logic/rule.ts';
import { holdsData } from '../logic/site.ts';
import type { FieldNode } from '../tree.ts';
import { budgetOf } from '../validation/budget.ts';
import type { Properties } from './properties.ts';
import type { Session, WrittenLogic } from './session.ts';
import { isText } from './text.ts';

export const LOGIC_PROPERTIES = ['visibleWhen', 'requiredWhen', 'compute', 'checks'] as const;

/** Walls writes everything as text, so a rule may be too. */
function fromText(written: unknown): unknown {
  try {
    return typeof written === 'string' ? readJson(written) : written;
  } catch {
    throw new RuleError('must be JsonLogic, like {"==": [{"var": "kind"}, "other"]}');
  }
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
    const subject = name === 'checks' && holdsData(field) ? field : undefined;
    try {
      const refusal = whyNot(name, field);
      if (refusal) throw new RuleError(refusal);
      return make(fromText(written), (logic) => {
        const rule = compileRule(logic, { around, subject, meter, maxDepth: reader.session.limits.depth });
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
    (isArray(written) ? written : [undefined]).map((check) => {
      if (!isRecord(check) || check.rule === undefined || !isText(check.message) || !check.message) {
        throw new RuleError('must be a list of {rule, message}');
      }
      return { rule: compile(fromText(check.rule)), message: check.message };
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
