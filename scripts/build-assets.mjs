// Builds what is not code: the stylesheets, and the JSON Schema of the definition format.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { definitionSchema } from '@formwork/spec/internal';
import { bundleAsync, Features } from 'lightningcss';

async function build(filename, output, banner = '') {
  const { code } = await bundleAsync({
    filename,
    // Not every host's CSS pipeline can read nesting.
    include: Features.Nesting,
    minify: true,
    errorRecovery: true,
    resolver: {
      resolve: (specifier, from) => createRequire(from).resolve(specifier),
      // Leaflet names images that Formwork never shows, and a host's bundler would need a loader for them.
      read: (file) => readFileSync(file, 'utf8').replace(/[\w-]+: url\([^)]*\);/g, ''),
    },
  });
  writeFileSync(output, banner + code.toString());
}

const inPackages = (path) => `${import.meta.dirname}/../packages/${path}`;

await build(inPackages('react/src/skin/styles/index.css'), inPackages('react/dist/styles.css'));
await build(inPackages('react/src/skin/styles/unreset.css'), inPackages('react/dist/unreset.css'));
await build(inPackages('radix/src/styles/index.css'), inPackages('radix/dist/styles.css'));
await build(inPackages('radix/src/styles/shadcn.css'), inPackages('radix/dist/shadcn.css'));
await build(inPackages('builder/src/styles/index.css'), inPackages('builder/dist/styles.css'));
await build(
  inPackages('maps/src/map/map.css'),
  inPackages('maps/dist/map.css'),
  '/*! Includes the styles of Leaflet (BSD 2-Clause) */\n',
);
writeFileSync(inPackages('spec/dist/definition.schema.json'), `${JSON.stringify(definitionSchema(), null, 2)}\n`);
