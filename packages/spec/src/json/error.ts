/** A mistake in JSON text, with its place. */
export class JsonError extends SyntaxError {
  override readonly name = 'JsonError';
  readonly line: number;
  readonly column: number;
  /** The text is well formed, but a number in it would be rounded. */
  readonly losesDigits: boolean;
  /** The text starts as YAML does. */
  readonly looksLikeYaml: boolean;

  constructor(reason: string, line: number, column: number, losesDigits = false, looksLikeYaml = false) {
    super(`${reason} at line ${line}, column ${column}`);
    this.line = line;
    this.column = column;
    this.losesDigits = losesDigits;
    this.looksLikeYaml = looksLikeYaml;
  }
}
