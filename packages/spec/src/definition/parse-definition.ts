import { advisor } from '../advice/index.ts';
import type { FormSpec, ParseOptions } from '../spec.ts';
import type { ValuesOf } from '../values-of.ts';
import { readSpec } from './read-spec.ts';

/**
 * Reads a Walls or Daybed definition, given as an object, as text or as a file's bytes.
 * Throws a `DefinitionError` that lists every mistake.
 */
export function parseDefinition<const Definition>(
  input: Definition,
  options?: ParseOptions,
): FormSpec<ValuesOf<Definition>>;
export function parseDefinition(input: unknown, options: ParseOptions = {}): FormSpec<unknown> {
  return readSpec(input, options, advisor);
}
