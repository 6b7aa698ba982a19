import type { MessageParams } from '@formwork/spec';

export interface SyntaxDiagnostic {
  /** The code of the message that says what is wrong. */
  code: string;
  /** Offsets into the query. */
  from: number;
  to: number;
}

/** What a mistake's message needs: the text at fault, and its line and column. */
export function paramsOf(query: string, { from, to }: SyntaxDiagnostic): MessageParams & { text: string } {
  const lines = query.slice(0, from).split(/\r\n?|\n/);
  return {
    text: query.slice(from, Math.min(to, from + 40)),
    line: lines.length,
    column: Array.from(lines.at(-1) ?? '').length + 1,
  };
}
