// Reads what the built packages offer to a program, other than their types.
import { execFileSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { manifestOf, PACKAGES, ROOT } from '../packages.mjs';

const READ_EXPORTS = `
import { statSync } from 'node:fs';
async function exportsOf(specifier) {
  if (/\\.(css|json)$/.test(specifier)) return { isFile: statSync(new URL(import.meta.resolve(specifier))).size > 0 };
  return Object.fromEntries(Object.entries(await import(specifier)).map(([name, value]) => [name, typeof value]));
}
const found = {};
for (const specifier of process.argv.slice(1)) found[specifier] = await exportsOf(specifier).catch(String);
console.log(JSON.stringify(found));`;

/** Imports each in a plain Node, with none of the aliases that tests have. */
export function exportsOf(specifiers, conditions = []) {
  const flags = [...conditions.map((name) => `--conditions=${name}`), '--input-type=module', '--eval', READ_EXPORTS];
  return JSON.parse(execFileSync(process.execPath, [...flags, ...specifiers], { cwd: ROOT, encoding: 'utf8' }));
}

export function entryPoints() {
  return [...PACKAGES, { folder: ROOT, manifest: manifestOf(ROOT) }].flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([path]) => !path.includes('/internal'))
      .flatMap(([path, target]) =>
        path.endsWith('*')
          ? globSync(target, { cwd: folder }).map((file) => path.replace('*', basename(file, '.js')))
          : path,
      )
      .map((path) => manifest.name + path.slice(1))
      .sort(),
  );
}

export function operationsOf({ paths }) {
  const operation = ({ operationId, parameters = [], responses }) => ({
    operationId,
    parameters: Object.fromEntries(
      parameters.map(({ in: place, name, required = false }) => [`${place} ${name}`, { required }]),
    ),
    statuses: Object.keys(responses),
  });
  return Object.fromEntries(
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, details]) => [`${method.toUpperCase()} ${path}`, operation(details)]),
    ),
  );
}

function namesIn(files, pattern) {
  const text = globSync(files, { cwd: ROOT }).map((file) => readFileSync(join(ROOT, file), 'utf8'));
  return [...new Set(text.join('\n').match(pattern))].sort((a, b) => a.localeCompare(b));
}

export const cssTokens = () => namesIn('packages/*/dist/*.css', /--formwork-[a-z-]+/g);
export const flags = () => namesIn('packages/server/dist/cli.js', /--[a-z][a-z-]+/g);
export const variables = () =>
  namesIn('packages/server/dist/**/*.js', /\b(?:FORMWORK_[A-Z\d_]+|DATABASE_URL|(?<=env\.)[A-Z\d_]+)\b/g);
