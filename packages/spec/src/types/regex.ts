import { plainText } from '../json/plain-text.ts';
import type { Size } from '../tree.ts';
import { defineFieldType } from './field-type.ts';
import { compilePythonPattern } from './helpers/python-pattern.ts';
import { checkText, LENGTH_PARAMETERS, readLength, textSchema } from './text.ts';

const MAX_PATTERN_LENGTH = 5000;

interface RegexOptions {
  length: Size;
  pattern: string;
  compiled: RegExp | undefined;
}

export const regex = defineFieldType<string, RegexOptions>({
  name: 'regex',
  input: 'verbatim',
  runsPatterns: true,
  toText: (value) => plainText(value),
  parameters: [
    { name: 'regex', label: 'Pattern', type: 'string' },
    { name: 'regexp', label: 'Pattern, by its other name', type: 'string' },
    ...LENGTH_PARAMETERS,
  ],
  read(reader) {
    const name = reader.properties.regexp === undefined ? 'regex' : 'regexp';
    const pattern = reader.string(name) ?? '';
    let compiled: RegExp | undefined;
    try {
      if (!pattern) reader.refuse(name, 'regex must hold a pattern');
      else if (pattern.length <= MAX_PATTERN_LENGTH) compiled = compilePythonPattern(pattern);
      else reader.refuse(name, `${name} must have at most ${MAX_PATTERN_LENGTH} characters`);
    } catch (error) {
      reader.refuse(name, `${name} cannot be read: ${(error as Error).message.split(': ').at(-1)}`);
    }
    return { length: readLength(reader), pattern, compiled };
  },
  check(input, { length, pattern, compiled }, context) {
    const text = checkText(input, length, context);
    if (text === undefined || !compiled) return text;
    try {
      return text.search(compiled) === 0 ? text : context.refuse('no_match', { pattern });
    } catch {
      // The engine ran out of room, on the pattern or on the text.
      return context.refuse('too_large');
    }
  },
  // The pattern is left out: JSON Schema's dialect would read it differently.
  jsonSchema: ({ length }) => textSchema(length),
});
