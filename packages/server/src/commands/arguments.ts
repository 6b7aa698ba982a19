import { parseArgs } from 'node:util';
import { type Config, optionsFromEnv, withDefaults } from '../config.ts';

/** The words after a command, one for each of `names`, and the server's settings with `--database` over them. */
export function readArguments(command: string, names: string[], args: string[]): { words: string[]; config: Config } {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { database: { type: 'string' } },
  });
  if (positionals.length !== names.length || positionals.includes(''))
    throw new Error(`Usage: formwork ${[command, ...names].join(' ')} [--database FILE|postgres://…]`);
  const options = optionsFromEnv(process.env);
  return { words: positionals, config: withDefaults({ ...options, database: values.database ?? options.database }) };
}
