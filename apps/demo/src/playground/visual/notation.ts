// The builder edits data, and what is kept is text: JSON, with or without JSON5's liberties, or YAML.
import { JsonError, readJson } from '@formwork/spec';
import { use } from 'react';
import { dataOf } from '../../workbench/reading.ts';
import type { Notation } from './notation-type.ts';

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/[/*]/gs;

export const json: Notation = {
  read: readJson,
  write: (data) => `${JSON.stringify(data, null, 2)}\n`,
  hasComments: (text) => (text.match(STRING_OR_COMMENT) ?? []).some((token) => token.startsWith('/')),
};

export type Parsed = { data: unknown; notation: Notation } | { mistake: JsonError };

export function parse(text: string, notation: Notation): Parsed {
  try {
    return { data: text.trim() ? dataOf(text, notation.read) : { fields: [] }, notation };
  } catch (error) {
    if (error instanceof JsonError) return { mistake: error };
    throw error;
  }
}

let yaml: Promise<Notation | undefined> | undefined;

/** It suspends while YAML loads. If that fails, the message that the text looks like YAML stands. */
export function useYaml(isNeeded: boolean): Notation | undefined {
  return isNeeded ? use(loadYaml()) : undefined;
}

const loadYaml = (): Promise<Notation | undefined> =>
  (yaml ??= import('./yaml-notation.ts').then(
    (module) => module.yaml,
    () => undefined,
  ));
