import { sparql11ParserBuilder } from '@traqula/parser-sparql-1-1';
import { AstFactory, completeParseContext, lex } from '@traqula/rules-sparql-1-1';
import { unescape, unknownEscapeIn } from './escapes.ts';
import type { SyntaxDiagnostic } from './mistake.ts';
import { scopeMistakes } from './scope-rules.ts';
import { type Token, tokenize, undeclaredPrefixes, unevenRows } from './tokens.ts';

/** Parsing runs in one go, so these keep it to a moment, and within the stack. */
const MAX_LENGTH = 200_000;
const MAX_DEPTH = 128;
const MAX_BISECTED_LENGTH = 40_000;

class GrammarError extends Error {
  /** `NaN` at the end of the text. */
  offset = NaN;
}

const astFactory = new AstFactory({ tracksSourceLocation: true });
const parser = sparql11ParserBuilder.build({
  tokenVocabulary: lex.sparql11LexerBuilder.tokenVocabulary,
  lexerConfig: { positionTracking: 'full' },
  errorHandler([first]) {
    throw Object.assign(new GrammarError(), { offset: first?.token.startOffset });
  },
});

// Any base will do: it only lets relative IRIs through.
const parse = (text: string): ReturnType<typeof parser.queryOrUpdate> =>
  parser.queryOrUpdate(text, completeParseContext({ astFactory, baseIRI: 'urn:base:', skipValidation: true }));

function failureOf(text: string): unknown {
  try {
    parse(text);
    return undefined;
  } catch (error) {
    return error;
  }
}

/** Some of the parser's errors have no place. The shortest start of the text that raises one ends at the culprit. */
function bisect(text: string, tokens: Token[]): Token | undefined {
  let [low, high] = [0, text.length > MAX_BISECTED_LENGTH ? 0 : tokens.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const failure = failureOf(text.slice(0, tokens[middle]?.to));
    if (failure && !(failure instanceof GrammarError)) high = middle;
    else low = middle + 1;
  }
  return tokens[low];
}

function isTooDeep(tokens: Token[]): boolean {
  let depth = 0;
  return tokens.some(
    ({ text }) =>
      (depth += text.length > 1 ? 0 : Number('{[('.includes(text)) - Number('}])'.includes(text))) > MAX_DEPTH,
  );
}

const mark = (code: string, { from, to }: Pick<Token, 'from' | 'to'>): SyntaxDiagnostic => ({ code, from, to });

function grammarMistakes(text: string, tokens: Token[], allowUpdate: boolean): SyntaxDiagnostic[] {
  const end = tokens.at(-1)?.to ?? 0;
  const unfinished = mark('sparql_unfinished', { from: end, to: end });
  try {
    const tree = parse(text);
    if (tree.type !== 'update' || allowUpdate)
      return [...unevenRows(tokens).map((token) => mark('sparql_not_allowed', token)), ...scopeMistakes(tree)];
    const operation = tree.updates[0]?.operation?.loc as { start?: number } | undefined;
    const keyword = tokens.find(({ from }) => from === operation?.start);
    return [operation ? mark('sparql_update', keyword ?? { from: 0, to: 0 }) : unfinished];
  } catch (error) {
    if (error instanceof RangeError) return [mark('too_large', { from: 0, to: 0 })];
    const isGrammar = error instanceof GrammarError;
    const token = isGrammar ? tokens.find(({ from }) => from === error.offset) : bisect(text, tokens);
    return [token ? mark(isGrammar ? 'sparql_unexpected' : 'sparql_not_allowed', token) : unfinished];
  }
}

/** What keeps a text from being a SPARQL 1.1 query, in the order written. */
export function findMistakes(query: string, allowUpdate: boolean): SyntaxDiagnostic[] {
  const tooLarge = [mark('too_large', { from: 0, to: 0 })];
  if (query.length > MAX_LENGTH) return tooLarge;
  const { text, written, mistakes: badEscapes } = unescape(query);
  const { tokens, stray } = tokenize(text);
  if (isTooDeep(tokens)) return tooLarge;

  let mistakes = grammarMistakes(text.slice(0, stray), tokens, allowUpdate);
  if (stray !== undefined) {
    const word = /^\S{1,40}/u.exec(text.slice(stray, stray + 80))?.[0] ?? ' ';
    const escape = unknownEscapeIn(text, stray);
    mistakes = [
      ...mistakes.filter(({ code }) => code !== 'sparql_unfinished'),
      escape ? mark('sparql_not_allowed', escape) : mark('sparql_unexpected', { from: stray, to: stray + word.length }),
    ];
  }
  return [...badEscapes, ...undeclaredPrefixes(tokens).map((token) => mark('sparql_prefix', token)), ...mistakes]
    .toSorted((a, b) => a.from - b.from)
    .slice(0, 100)
    .map(({ code, from, to }) => ({ code, from: written(from), to: written(to) }));
}
