import { fitsDouble } from '../json/numbers.ts';
import { RuleError } from '../logic/rule.ts';
import { type Formula, KEYWORD, LEVELS, type Span, type Step } from './syntax.ts';

const MAX_LENGTH = 10_000;
const MAX_NESTING = 64;

const SPACE = /\s*/y;
const NUMBER = /(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/iy;
const DATE = /\d{4}-\d\d-\d\d\b/y;
const TEXT = /'(?:[^']|'')*'|"(?:[^"]|"")*"|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]/y;
const WORD = /[\p{L}\p{N}_$][\p{L}\p{M}\p{N}_$\u200C]*/uy;
const BRACED = /\{(?:[^\\}]|\\[^])+\}/y;
const SYMBOL = /[<>=!]=|<>|\}\}|[^]/uy;
const SPELLINGS = new Map([
  ['==', '='],
  ['<>', '!='],
  ['−', '-'],
]);
const HINTS = new Map([
  ['&', 'and'],
  ['|', 'or'],
  ['!', 'not'],
]);

/** A mistake, with its place in the text. */
export function mistakeAt({ start }: Pick<Span, 'start'>, what: string, advice = ''): RuleError {
  return Object.assign(new RuleError(`${what} (at character ${start + 1})${advice && `. ${advice}`}`), { at: start });
}

/**
 * Reads the formula that begins at `from` and runs to `closer`, or else to the end. Gives it, and where the text goes
 * on. Throws a `RuleError`.
 */
export function parseFormula(whole: string, from = 0, closer = ''): [formula: Formula, next: number] {
  const text = whole.slice(0, from + MAX_LENGTH);
  const tooLong = (): RuleError => new RuleError(`has a formula of more than ${MAX_LENGTH} characters`);
  if (!closer && text.length < whole.length) throw tooLong();
  /** The end of what has been taken. */
  let at = from;
  let nesting = 0;

  function match(pattern: RegExp, index: number): string {
    pattern.lastIndex = index;
    return pattern.exec(text)?.[0] ?? '';
  }
  const nextStart = (): number => at + match(SPACE, at).length;
  const peek = (): string => match(WORD, nextStart()) || match(SYMBOL, nextStart());

  function take(options: readonly string[]): string | undefined {
    const written = peek();
    const token = SPELLINGS.get(written) ?? written.toLowerCase();
    if (!options.includes(token)) return undefined;
    at = nextStart() + written.length;
    return token;
  }

  function fail(expected: string): never {
    const found = peek().slice(0, 40);
    if (!found && text.length < whole.length) throw tooLong();
    const hint = HINTS.get(found);
    const what = found ? `has “${found}” where ${expected} should be` : `ends where ${expected} should be`;
    throw mistakeAt({ start: nextStart() }, what, hint && `Did you mean “${hint}”?`);
  }

  function nested(level: number): Formula {
    if (++nesting > MAX_NESTING) throw mistakeAt({ start: at }, `is nested more than ${MAX_NESTING} levels deep`);
    const formula = operation(level);
    nesting--;
    return formula;
  }

  function listUntil(end: string): Formula[] {
    const items: Formula[] = [];
    if (take([end])) return items;
    do items.push(nested(0));
    while (take([',']));
    return take([end]) ? items : fail(`“,” or “${end}”`);
  }

  function step(expected: string): Step {
    const start = at;
    const braced = match(BRACED, at);
    const written = braced || match(WORD, at) || fail(expected);
    at += written.length;
    const name = braced ? braced.slice(1, -1).replace(/\\([\\}])/g, '$1') : written;
    return { name, isBraced: braced !== '', start, end: at };
  }

  function value(): Formula {
    const start = (at = nextStart());
    const number = match(NUMBER, at);
    const quoted = match(TEXT, at);
    const mark = text.charAt(at);
    if (number || quoted) {
      // Read as a subtraction, it would match nothing, and give no hint why.
      const date = match(DATE, at);
      if (date) throw mistakeAt({ start }, `needs quotes around the date, as in '${date}'`);
      if (!fitsDouble(number)) throw mistakeAt({ start }, 'has a number with more digits than can be kept');
      at += (number || quoted).length;
      const content = number ? Number(number) : quoted.slice(1, -1).replaceAll(mark + mark, mark);
      return { kind: 'literal', value: content, start, end: at };
    }
    if (/['"“”„‘’‚]|\{/.test(mark) && !match(BRACED, at))
      throw mistakeAt({ start }, `opens ${mark} and does not close it`);
    const truth = take(['true', 'false']);
    if (truth) return { kind: 'literal', value: truth === 'true', start, end: at };
    if (take(['['])) return { kind: 'list', items: listUntil(']'), start, end: at };
    if (take(['('])) {
      const inner = nested(0);
      return take([')']) ? inner : fail('“)”');
    }
    if (KEYWORD.test(peek())) fail('a value');
    const head = step('a value');
    if (!head.isBraced && take(['('])) return { kind: 'call', name: head.name, args: listUntil(')'), start, end: at };
    const steps = [head];
    while (text[at] === '.') {
      at++;
      steps.push(step('a name'));
    }
    return { kind: 'name', steps, start, end: at };
  }

  function operation(level: number): Formula {
    const operators = LEVELS[level];
    if (!operators) return value();
    const start = nextStart();
    if (typeof operators === 'string') {
      if (!take([operators])) return operation(level + 1);
      return { kind: 'prefix', operator: operators, operand: nested(level), start, end: at };
    }
    const first = operation(level + 1);
    const rest: [string, Formula][] = [];
    for (let operator = take(operators); operator; operator = take(operators)) {
      if (rest.length > 0 && operators.includes('=')) {
        throw mistakeAt({ start: at - operator.length }, 'has two comparisons in a row', 'Join them with “and”');
      }
      rest.push([operator, operation(level + 1)]);
    }
    return rest.length > 0 ? { kind: 'chain', first, rest, start, end: at } : first;
  }

  const formula = operation(0);
  return take([closer]) === undefined ? fail(closer ? `“${closer}”` : 'an operator') : [formula, at];
}
