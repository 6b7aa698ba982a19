import { isJsonSchema } from '@formwork/json-schema';
import { DefinitionError, type FormSpec, type Issue, JsonError, readJson } from '@formwork/spec';
import { use, useMemo } from 'react';
import { toSpec } from '../definitions.ts';

export interface Diagnostic extends Pick<Issue, 'path' | 'message'> {
  severity: 'error' | 'warning';
  /** For a mistake in the JSON or YAML itself. */
  place?: { line: number; column: number };
}

export interface ValidDefinition {
  definition: unknown;
  spec: FormSpec;
}

/** What the editor's text amounts to. */
export interface Reading {
  sound?: ValidDefinition;
  diagnostics: Diagnostic[];
}

type Reader = (text: string | Uint8Array, options?: { round: boolean }) => unknown;

/** A JSON Schema's bounds may have more digits than can be kept. A definition's numbers may not. */
export function dataOf(text: string | Uint8Array, reader: Reader): unknown {
  const rounded = reader(text, { round: true });
  return isJsonSchema(rounded) ? rounded : reader(text);
}

let yamlReader: Promise<Reader | undefined> | undefined;

/** Nothing, if it cannot be loaded: the message that the text looks like YAML then stands. */
export const loadYamlReader = (): Promise<Reader | undefined> =>
  (yamlReader ??= import('@formwork/spec/yaml').then(
    ({ readYaml }) => readYaml,
    () => undefined,
  ));

function read(text: string, reader: Reader): Reading & { looksLikeYaml?: boolean } {
  try {
    const definition = dataOf(text, reader);
    const spec = toSpec(definition);
    return {
      sound: { definition, spec },
      diagnostics: spec.warnings.map((issue) => ({ ...issue, severity: 'warning' })),
    };
  } catch (error) {
    if (error instanceof DefinitionError)
      return { diagnostics: error.issues.map((issue) => ({ ...issue, severity: 'error' })) };
    if (!(error instanceof JsonError)) throw error;
    const { message, looksLikeYaml } = error;
    return { diagnostics: [{ path: [], message, severity: 'error', place: error }], looksLikeYaml };
  }
}

/** Reads JSON or YAML. It suspends while the YAML parser loads. */
export function useReading(text: string): Reading {
  const asJson = useMemo(() => read(text, readJson), [text]);
  const readYaml = asJson.looksLikeYaml ? use(loadYamlReader()) : undefined;
  return useMemo(() => (readYaml ? read(text, readYaml) : asJson), [text, readYaml, asJson]);
}

/** The same, outside a component. */
export async function readText(text: string): Promise<Reading> {
  const asJson = read(text, readJson);
  const readYaml = asJson.looksLikeYaml && (await loadYamlReader());
  return readYaml ? read(text, readYaml) : asJson;
}
