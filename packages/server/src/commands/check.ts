import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { DefinitionError, type FormSpec, type Issue, validateAsync } from '@formwork/spec';
import { fromJsonSchema, isJsonSchema } from '@formwork/json-schema';
import { readDefinition } from '../guard/read-definition.ts';
import { isJson, readData, siblingsOf } from './read-file.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file',
  EISDIR: 'This is a folder',
  EACCES: 'This file may not be read',
};

function lines(file: string, issues: readonly Issue[], kind = ''): string {
  return issues
    .map(({ path, message }) => `${file}: ${kind}${path.length > 0 ? `${path.join('.')}: ` : ''}${message}`)
    .join('\n');
}

function warn(file: string, warnings: readonly Issue[]): void {
  if (warnings.length > 0) console.error(lines(file, warnings, 'warning: '));
}

/** Whatever goes wrong is reported under the file's name. */
async function read<Value>(file: string, parse: (bytes: Uint8Array) => Value): Promise<Value> {
  try {
    return parse(await (file === '-' ? buffer(process.stdin) : readFile(file)));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(
      error instanceof DefinitionError ? lines(file, error.issues) : `${file}: ${REASONS[code] ?? message}`,
      { cause: error },
    );
  }
}

function specOf(file: string, bytes: Uint8Array): FormSpec {
  const rounded = readData(file, bytes, { round: true });
  if (isJsonSchema(rounded)) return fromJsonSchema(rounded, {}, { schemas: siblingsOf(file) });
  // A definition is read from text, so that the limit on its size holds.
  return readDefinition(isJson(bytes) ? bytes : JSON.stringify(readData(file, bytes)));
}

export async function check(args: string[]): Promise<void> {
  const [definitionFile, recordFile, extra] = parseArgs({ args, allowPositionals: true }).positionals;
  if (!definitionFile || extra) throw new Error('Usage: formwork check DEFINITION [RECORD]');
  const spec = await read(definitionFile, (bytes) => specOf(definitionFile, bytes));
  warn(definitionFile, spec.warnings);
  if (!recordFile) {
    const { size } = spec.root.scope.members;
    if (spec.style === 'json-schema') return console.log('The schema is valid.');
    return console.log(`The definition is valid, with ${size} top-level ${size === 1 ? 'field' : 'fields'}.`);
  }

  const result = await validateAsync(spec, await read(recordFile, (bytes) => readData(recordFile, bytes)));
  warn(recordFile, result.warnings);
  if (!result.ok) throw new Error(lines(recordFile, result.issues));
  console.log(JSON.stringify(result.value, null, 2));
}
