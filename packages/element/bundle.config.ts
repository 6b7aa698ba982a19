// Bundles <formwork-form> with React and its styles. It reads the built packages, so it runs after them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Rolldown } from 'tsdown';

const AS_SCRIPT = '.as-text.js';

/** A shadow root sees no stylesheet of the page's, so each one is handed to the element as text. */
const stylesAsText: Rolldown.Plugin = {
  name: 'styles-as-text',
  resolveId: {
    order: 'pre',
    filter: { id: /\.css$/ },
    async handler(source, importer) {
      const found = await this.resolve(source, importer);
      return found && { id: found.id + AS_SCRIPT, moduleSideEffects: true };
    },
  },
  load(id) {
    if (!id.endsWith(AS_SCRIPT)) return null;
    const [styles, css] = [
      join(import.meta.dirname, 'src/styles.ts'),
      readFileSync(id.slice(0, -AS_SCRIPT.length), 'utf8'),
    ];
    return `import { addStyles } from ${JSON.stringify(styles)}; addStyles(${JSON.stringify(css)});`;
  },
};

export default defineConfig({
  entry: { 'formwork-element': 'src/index.ts' },
  platform: 'browser',
  // The workspace's would lead to the sources, and not to what is shipped.
  tsconfig: false,
  deps: { alwaysBundle: () => true, onlyBundle: false },
  define: { 'process.env.NODE_ENV': '"production"' },
  plugins: [stylesAsText],
  inputOptions: { checks: { moduleLevelDirective: false } },
  // One file for all that loads at once compresses better than several.
  outputOptions: { codeSplitting: { groups: [{ name: 'core', tags: ['$initial'] }] } },
  minify: true,
  clean: false,
  dts: false,
  report: false,
  checks: { bundlerTimings: false },
});
