import { parseArgs } from 'node:util';
import { attempt } from '@formwork/spec/internal';
import { type Config, optionsFromEnv, withDefaults } from '../config.ts';

/** The words after a command, one for each of `names`, and the server's settings with `--database` over them. */
export function readArguments(command: string, names: string[], args: string[]): { words: string[]; config: Config } {
  const usage = new Error(`Usage: formwork ${[command, ...names].join(' ')} [--database DATABASE]`);
  const parsed = attempt(() => parseArgs({ args, allowPositionals: true, options: { database: { type: 'string' } } }));
  if (parsed?.positionals.length !== names.length || parsed.positionals.includes('')) throw usage;
  const { values, positionals } = parsed;
  const options = optionsFromEnv(process.env);
  return { words: positionals, config: withDefaults({ ...options, database: values.database ?? options.database }) };
}
