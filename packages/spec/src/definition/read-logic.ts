import { compileFormula } from '../formula/compile.ts';
import { parseFormula } from '../formula/parse.ts';
import { compileTemplate, type Template } from '../formula/template.ts';
import { isArray, isRecord } from '../json/value.ts';
import { compileRule } from '../logic/compile.ts';
import { findCycle } from '../logic/cycles.ts';
import { askOfChoices } from '../logic/offer.ts';
import { type FieldLogic, type Meter, type Rule, RuleError, type RulePlace } from '../logic/rule.ts';
import { holdsData } from '../logic/site.ts';
import type { FieldNode, Unfinished } from '../tree.ts';
import { choicesOf } from '../traits/traits.ts';
import { budgetOf } from '../validation/budget.ts';
import { fromText, NOT_JSON } from './from-text.ts';
import { liveTextsOf } from './live-texts.ts';
import type { Properties } from './properties.ts';
import type { Session, WrittenLogic } from './session.ts';
import { isText } from './text.ts';

/** A custom widget may have its own use for these names, so one that cannot be read gets only a warning. */
export const LENIENT = ['readOnlyWhen', 'choicesWhen', 'sourceParams', 'defaultFrom', 'resetOn', 'rowsFrom'];
export const LOGIC_PROPERTIES = ['visibleWhen', 'requiredWhen', 'compute', 'checks', ...LENIENT];
/** For a list that has `rowsFrom` and no limit of its own: a slip of the finger must not ask for millions. */
const MAX_ROWS = 1000;

const NO_LOGIC: FieldLogic = { checks: [] };

/** Text that is JSON is JsonLogic, and any other text is a formula. */
export function compileWritten(written: unknown, place: RulePlace): Rule {
  const logic = fromText(written);
  if (logic !== NOT_JSON) return compileRule(logic, place);
  const text = written as string;
  if (/^\s*\{\s*(?:"[^"]*"|'[^']*')\s*:/.test(text)) throw new RuleError('looks like JsonLogic, but is not valid JSON');
  return compileFormula(parseFormula(text)[0], place);
}

/** A constant, such as `[]`, is someone's data rather than a condition. */
function compileCondition(written: unknown, place: RulePlace): Rule {
  const logic = fromText(written);
  const isRule = logic === NOT_JSON || logic === true || (isRecord(logic) && Object.keys(logic).length > 0);
  if (!isRule) throw new RuleError('must be a formula or JsonLogic');
  return compileWritten(written, place);
}

/** A number or quoted text is a formula too. */
const compileValue = (written: unknown, place: RulePlace): Rule =>
  (typeof written === 'object' ? compileCondition : compileWritten)(written, place);

/** Why a rule can have no effect on a field. */
export function whyNot(name: string, field: FieldNode): string | undefined {
  if (name === 'choicesWhen') {
    const picks = field.kind === 'value' && !field.fieldType.rows;
    return picks && choicesOf(field).length > 0 ? undefined : 'needs a field that picks from its own choices';
  }
  const isAbout = (names: string[]): boolean => names.includes(name);
  if (name === 'rowsFrom' && field.kind !== 'list') return 'needs a list with an item';
  if (isAbout(['defaultFrom', 'resetOn', 'rowsFrom']) && (field.properties.compute ?? '') !== '')
    return 'is on a computed field';
  if (!holdsData(field) && !isAbout(['visibleWhen', 'readOnlyWhen'])) return 'needs a field that holds a value';
  const isItem = holdsData(field) && field.name === '';
  return isItem && isAbout(['visibleWhen', 'requiredWhen', 'compute'])
    ? 'belongs on the list, not on its item'
    : undefined;
}

export const hasLiveText = (field: FieldNode, reader: Properties): boolean =>
  field.markdown === true && liveTextsOf(reader.properties).length > 0;

type Owners = Map<Rule, [reader: Properties, property: string, field: Unfinished<FieldNode>]>;

/** Where `size` repeats a field, each of its rows has the choices. */
export const singleOf = (field: FieldNode): FieldNode => (field.kind === 'list' && field.repeats ? field.item : field);

/** Whether a field's type has its own use for the name of a rule. */
export function isTypesOwn(name: string, field: FieldNode): boolean {
  const single = singleOf(field);
  return (
    LENIENT.includes(name) && single.kind === 'value' && !!single.fieldType.parameters?.some((own) => own.name === name)
  );
}

function readFieldLogic({ field, reader, around }: WrittenLogic, meter: Meter, owners: Owners): void {
  const { advisor, limits } = reader.session;
  const single: Unfinished<FieldNode> = singleOf(field);

  function read<Value>(
    name: string,
    make: (written: unknown, place: RulePlace) => Value,
    at = field,
  ): Value | undefined {
    const written = reader.get(name);
    if (written === undefined || isTypesOwn(name, field)) return undefined;
    return compile(name, LENIENT.includes(name), at, (place) => {
      const refusal = whyNot(name, at);
      if (refusal) throw new RuleError(refusal);
      return make(written, place);
    });
  }

  function compile<Value>(
    name: string,
    isLenient: boolean,
    at: FieldNode,
    make: (place: RulePlace) => Value,
  ): Value | undefined {
    try {
      return make({
        around,
        own: holdsData(at) ? at : undefined,
        meter,
        maxDepth: limits.depth,
        property: name,
        advisor,
        warn: (code, { message }) => advisor?.warn(reader, name, code, message),
      });
    } catch (error) {
      if (!(error instanceof RuleError)) throw error;
      if (isLenient) return advisor?.ignore(reader, name, error.message);
      return reader.refuse(name, `${name} ${error.message}`, 'bad_rule');
    }
  }

  /** A rule that decides a value, and so may be part of a cycle. */
  function gate(name: string, make = compileWritten, at = field): Rule | undefined {
    const rule = read(name, make, at);
    if (rule) owners.set(rule, [reader, name, at]);
    return rule;
  }

  const checks = read('checks', (written, place) => {
    const list = fromText(written);
    return (isArray(list) ? list : [undefined]).map((check) => {
      if (!isRecord(check) || check.rule === undefined || !isText(check.message) || !check.message) {
        throw new RuleError('must be a list of {rule, message}');
      }
      advisor?.checkLevel(check.level, reader);
      return { rule: compileWritten(check.rule, place), message: check.message, isWarning: check.level === 'warning' };
    });
  });

  const templates = new Map<string, Template>();
  for (const { property, text, isLenient } of field.markdown ? liveTextsOf(reader.properties) : []) {
    compile(property, isLenient, field, (place) =>
      templates.set(
        text,
        compileTemplate(text, (formula) => compileFormula(formula, { ...place, property: 'label' })),
      ),
    );
  }

  field.logic = {
    visibleWhen: gate('visibleWhen'),
    requiredWhen: read('requiredWhen', compileWritten),
    readOnlyWhen: read('readOnlyWhen', compileCondition),
    compute: gate('compute'),
    defaultFrom: read('defaultFrom', compileValue),
    resetOn: read('resetOn', compileCondition),
    rowsFrom: gate('rowsFrom', compileValue),
    checks: checks ?? [],
    templates: templates.size > 0 ? templates : undefined,
  };

  const choicesWhen = gate(
    'choicesWhen',
    (written, place) => askOfChoices(compileCondition(written, place), single),
    single,
  );
  const sourceParams = read(
    'sourceParams',
    (written, place) => {
      const params = fromText(written);
      if (!isRecord(params)) throw new RuleError('must be an object of {name: rule}');
      return Object.entries(params).map(([name, rule]) => [name, compileWritten(rule, place)] as const);
    },
    single,
  );
  if (choicesWhen || sourceParams) single.logic = { ...(single.logic ?? NO_LOGIC), choicesWhen, sourceParams };
}

function refuseCycles(session: Session, owners: Owners, meter: Meter): void {
  for (let rules; (rules = findCycle(owners.keys(), session.groups)); meter.spend(owners.size)) {
    const names = [...rules.slice(0, 8), ...rules.slice(0, 1)].map(
      (rule) => `“${owners.get(rule)?.[0].string('name') ?? 'a group'}”`,
    );
    const what = `depends on itself, in a cycle: ${names.join(' → ')}`;
    const rule = rules.find((one) => LENIENT.includes(owners.get(one)?.[1] ?? '')) ?? rules[0];
    const owner = rule && owners.get(rule);
    if (!owner) return;
    const [reader, property, field] = owner;
    if (!LENIENT.includes(property)) return reader.refuse(property, `${property} ${what}`, 'rule_cycle');
    session.advisor?.ignore(reader, property, what);
    field.logic = { ...NO_LOGIC, ...field.logic, [property]: undefined };
    owners.delete(rule);
  }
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
  refuseCycles(session, owners, meter);
  for (const { field } of session.logic) {
    if (field.kind === 'list' && field.logic?.rowsFrom)
      field.size = { min: 0, max: field.size.max < Infinity ? field.size.max : MAX_ROWS };
  }
}
