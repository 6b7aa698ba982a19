// What `<Form>` and `<Builder>` make a page load at once: minified, gzip -9, with react-hook-form and without React.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT } from './packages.mjs';

const HEAVY = /node_modules.*leaflet|codemirror|traqula|chevrotain|downshift|world-atlas|togeojson/;

async function eagerPart(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    outdir: 'unused',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    // The workspace's would lead to the sources, and not to what is shipped.
    tsconfigRaw: {},
  });
  const { outputs } = metafile;
  const chunks = new Set(Object.keys(outputs).filter((name) => outputs[name].entryPoint === '<stdin>'));
  for (const name of chunks) {
    for (const { path, kind, external } of outputs[name].imports)
      if (kind === 'import-statement' && !external) chunks.add(path);
  }
  return {
    text: [...chunks].map((name) => outputFiles.find(({ path }) => path === resolve(name)).text).join('\n'),
    heavy: [...chunks].flatMap((name) => Object.keys(outputs[name].inputs)).filter((file) => HEAVY.test(file)),
  };
}

function checkSize(name, texts, limit) {
  const kB = [texts].flat().reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0) / 1000;
  console.log(`${name}: ${kB.toFixed(2)} kB, of at most ${limit}`);
  if (kB <= limit) return;
  console.error(`The ${name} is over its limit`);
  process.exitCode = 1;
}

const form = await eagerPart("export { Form } from '@formwork/react'");
checkSize('JavaScript', form.text, 97);
checkSize('CSS', readFileSync(join(ROOT, 'packages/react/dist/styles.css')), 7.6);

const builder = await eagerPart("export { Builder } from '@formwork/builder'");
checkSize('JavaScript of the builder, with the form', builder.text, 170);

/** A built file, and all that it imports at once. */
function filesFrom(entry) {
  const files = new Map([[entry, '']]);
  for (const name of files.keys()) {
    files.set(name, readFileSync(join(ROOT, 'packages/element/dist', name), 'utf8'));
    for (const [, next] of files.get(name).matchAll(/(?:from|import)\s*["'`]\.\/([^"'`]+)/g))
      if (!files.has(next)) files.set(next, '');
  }
  return [...files.values()];
}
checkSize('element, with React and the styles', filesFrom('formwork-element.js'), 175);

const plugged = await eagerPart(
  "export { Form } from '@formwork/react'; export { maps } from '@formwork/maps'; export { FeatureMap } from '@formwork/maps/react-leaflet'; export { sparql } from '@formwork/sparql'",
);
assert.deepEqual([...form.heavy, ...builder.heavy, ...plugged.heavy], [], 'These must load only on demand');
