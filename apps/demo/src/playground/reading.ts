import { DefinitionError, type FormSpec, type Issue, JsonError, readJson } from '@formwork/spec';
import { toSpec } from '../definitions.ts';

export interface Remark extends Pick<Issue, 'path' | 'message'> {
  severity: 'error' | 'warning';
  /** For a mistake in the JSON itself. */
  place?: { line: number; column: number };
}

export interface Sound {
  definition: unknown;
  spec: FormSpec;
}

/** What the editor's text amounts to. */
export interface Reading {
  sound?: Sound;
  remarks: Remark[];
}

export function read(text: string): Reading {
  try {
    const definition = readJson(text);
    const spec = toSpec(definition);
    return { sound: { definition, spec }, remarks: spec.warnings.map((issue) => ({ ...issue, severity: 'warning' })) };
  } catch (error) {
    if (error instanceof DefinitionError)
      return { remarks: error.issues.map((issue) => ({ ...issue, severity: 'error' })) };
    if (error instanceof JsonError)
      return { remarks: [{ path: [], message: error.message, severity: 'error', place: error }] };
    throw error;
  }
}
