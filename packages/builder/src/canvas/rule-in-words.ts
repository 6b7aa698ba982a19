import type { Path, Translator } from '@formwork/spec';
import {
  type NameMention,
  type Outline,
  type OutlineField,
  rulesOf,
  type ValueMention,
  type WrittenRule,
} from '@formwork/spec/inspect';
import { getAt, isSamePath } from '../edits/index.ts';
import { labelOf, textOf } from '../state/cards.ts';

type Mention = NameMention | ValueMention;

const SIGNS: Record<string, string> = { '*': '×', '/': '÷', '>=': '≥', '<=': '≤', '!=': '≠', '<>': '≠', '==': '=' };
const SIGN_OR_TEXT = /'[^']*'|"[^"]*"|[<>!=]=|<>|[*/]/g;

const fieldOf = (mention: Mention): OutlineField | undefined =>
  'meaning' in mention && typeof mention.meaning === 'object' && mention.meaning.tail.length === 0
    ? mention.meaning.node.field
    : undefined;

function wordsOf(mention: Mention, sides: Mention[], translator: Translator): string | undefined {
  if ('name' in mention) {
    const field = fieldOf(mention);
    // Signs must not be put into a name, so one that has no label stays as it is.
    return (field && labelOf(field, translator)) || mention.name;
  }
  const { value } = mention;
  if (typeof value === 'boolean') return translator.message(value ? 'yes' : 'no');
  const choices = sides.flatMap((side) => [fieldOf(side)?.properties.choices].flat());
  const choice = choices.find((one) => one === value || getAt(one, ['value']) === value);
  return choice === undefined ? undefined : `“${textOf(getAt(choice, ['label']), translator) || String(value)}”`;
}

function inWords({ site, names, comparisons }: WrittenRule, translator: Translator): string {
  const text = String(site.written);
  const parts = [names, ...comparisons]
    .flatMap((sides) =>
      sides.flatMap((mention) => {
        const words = wordsOf(mention, sides, translator);
        return words === undefined || Array.isArray(mention.place) ? [] : [{ ...mention.place, words }];
      }),
    )
    .toSorted((a, b) => a.start - b.start);
  const withSigns = (from: number, to?: number): string =>
    text.slice(from, to).replace(SIGN_OR_TEXT, (token) => SIGNS[token] ?? token);
  let [said, at] = ['', 0];
  for (const { start, end, words } of parts) {
    if (start >= at) [said, at] = [said + withSigns(at, start) + words, end];
  }
  return said + withSigns(at);
}

const known = new WeakMap<WrittenRule, [Translator, string]>();

/** A field's formula with labels for its names and choices: `Price × Packets`. It is to be read, and never parsed. */
export function ruleInWords(outline: Outline, path: Path, property: string, translator: Translator): string {
  const reading = rulesOf(outline).find(
    ({ site }) => site.property === property && site.field && isSamePath(site.field.path, path),
  );
  if (!reading) return '';
  if (known.get(reading)?.[0] !== translator) known.set(reading, [translator, inWords(reading, translator)]);
  return known.get(reading)?.[1] ?? '';
}
