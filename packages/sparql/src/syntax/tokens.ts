import { lex } from '@traqula/rules-sparql-1-1';

export interface Token {
  text: string;
  from: number;
  to: number;
  isPrefixedName: boolean;
}

const lexer = lex.sparql11LexerBuilder.build({
  positionTracking: 'onlyOffset',
  recoveryEnabled: false,
  skipValidations: true,
});

/** The tokens up to the first character that belongs to none, and that character's offset. */
export function tokenize(query: string): { tokens: Token[]; stray: number | undefined } {
  const { tokens, errors } = lexer.tokenize(query);
  const prefixed = new Set<unknown>([lex.terminals.pNameLn, lex.terminals.pNameNs]);
  return {
    tokens: tokens.map(({ image: text, startOffset: from, tokenType }) => ({
      text,
      from,
      to: from + text.length,
      isPrefixedName: prefixed.has(tokenType),
    })),
    stray: errors[0]?.offset,
  };
}

/** The first use of each prefix that has not been declared by then. */
export function undeclaredPrefixes(tokens: readonly Token[]): Token[] {
  const known = new Set<string>();
  return tokens.flatMap((token, index) => {
    const text = token.text.slice(0, token.text.indexOf(':') + 1);
    if (!token.isPrefixedName || known.has(text)) return [];
    known.add(text);
    return tokens[index - 1]?.text.toUpperCase() === 'PREFIX' ? [] : [{ ...token, text, to: token.from + text.length }];
  });
}

/** The closing bracket of each row of a `VALUES` block that has more or fewer terms than the block has variables. */
export function unevenRows(tokens: readonly Token[]): Token[] {
  const uneven: Token[] = [];
  let block: { width?: number; count: number } | undefined;
  for (const [index, token] of tokens.entries()) {
    const { text } = token;
    if (text.toUpperCase() === 'VALUES') block = tokens[index + 1]?.text.startsWith('(') ? { count: 0 } : undefined;
    else if (!block || text === '}') block = undefined;
    else if (text === '(') block.count = 0;
    else if (/^(?:\(|\)$)/.test(text)) {
      // "()" is a single token.
      const count = text === ')' ? block.count : 0;
      if (count !== (block.width ??= count)) uneven.push(token);
    } else block.count += text === '^^' ? -1 : Number(!text.startsWith('@'));
  }
  return uneven;
}
