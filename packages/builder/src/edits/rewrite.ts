// Writes names and values into rules, changing no other character.
import type { Path } from '@formwork/spec';
import { type Formula, printFormula, printName } from '@formwork/spec/formula';
import type { NameMention, ValueMention } from '@formwork/spec/inspect';
import { setAt, splice, updateAt } from './json.ts';

export type Change = { span: [number, number]; text: string } | { at: Path; value: unknown };

type NameSyntax = Extract<Formula, { kind: 'name' }>;

/** One step of a path. It has braces if it needs them there, or if the author gave it some. */
function printStep(name: string, isFirst: boolean, isBraced: boolean): string {
  const plain = isFirst ? printName([name]) : printName(['_', name]).slice('_.'.length);
  return isBraced && plain === name ? `{${name}}` : plain;
}

function respell(source: string, { steps: old }: NameSyntax, steps: string[], hasKeyword: boolean): string {
  /** The author's own spelling of a step that stays. A name with dots in it may be written as several. */
  function kept(name: string, isFirst: boolean): string | undefined {
    for (const [from, first] of old.entries()) {
      if (isFirst && from > 0) break;
      for (const [count, last] of old.slice(from).entries()) {
        const names = old.slice(from, from + count + 1).map((step) => step.name);
        if (names.join('.') === name) return source.slice(first.start, last.end);
      }
    }
    return undefined;
  }
  return steps
    .map((name, index) => {
      if (index === 0 && hasKeyword) return name;
      const sameSpot = old[index + old.length - steps.length];
      const isInPlace = sameSpot?.name === name && index > 0;
      if (isInPlace) return source.slice(sameSpot.start, sameSpot.end);
      const isKeyword = index === 0 && /^\w+$/.test(name) && printName([name]) !== name;
      const spelt = isKeyword ? undefined : kept(name, index === 0);
      return spelt ?? printStep(name, index === 0, sameSpot?.isBraced ?? false);
    })
    .join('.');
}

export function changeName(source: unknown, { place }: NameMention, steps: string[], hasKeyword: boolean): Change {
  if (Array.isArray(place)) return { at: place, value: steps.join('.') };
  return { span: [place.start, place.end], text: respell(String(source), place, steps, hasKeyword) };
}

export function changeValue(source: unknown, { place }: ValueMention, value: string | number | boolean): Change {
  if (Array.isArray(place)) return { at: place, value };
  const span: [number, number] = [place.start, place.end];
  const [open = '', close = ''] = [String(source)[place.start], String(source)[place.end - 1]];
  if (typeof value === 'string' && typeof place.value === 'string') {
    if (open === close && /['"]/.test(open)) return { span, text: open + value.replaceAll(open, open + open) + close };
    if (!/[“”„‘’‚]/.test(value)) return { span, text: open + value + close };
  }
  return { span, text: printFormula({ ...place, value }) };
}

const WORD_END = /[\p{L}\p{M}\p{N}_$]$/u;
const WORD_START = /^[\p{L}\p{M}\p{N}_$]/u;
/** `not{a}` needs a space once its braces are gone. */
const gap = (left: string, right: string): string => (WORD_END.test(left) && WORD_START.test(right) ? ' ' : '');

function spliceFormula(source: string, span: [number, number], text: string): string {
  return splice(source, span, gap(source.slice(0, span[0]), text) + text + gap(text, source.slice(span[1])));
}

/** Changes the rule at `path`. */
export function applyChanges(definition: unknown, path: Path, changes: readonly Change[]): unknown {
  const lastFirst = changes.toSorted((one, other) =>
    'span' in one && 'span' in other ? other.span[0] - one.span[0] : 0,
  );
  return lastFirst.reduce(
    (root, change) =>
      'at' in change
        ? setAt(root, [...path, ...change.at], change.value)
        : updateAt(root, path, (source) => spliceFormula(String(source), change.span, change.text)),
    definition,
  );
}
