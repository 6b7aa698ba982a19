// esbuild loads at once whatever a package both exports and uses in a chunk that loads on demand, even if the page
// imports none of it. So the default skin gets its own copy of such hooks, which takes 1.7 kB off `npm run check:size`.
// None of them may keep state in its module.
import { readFileSync } from 'node:fs';

const COPIED = /[\\/](?:core|hooks[\\/]use-(?:search|search-state|matches|labels|matrix|pending-work))\.tsx?$/;
const SKIN_CODE = /[\\/]src[\\/](?:skin[\\/].*|hooks[\\/]use-search-list)(?<!\.d)\.tsx?$/;
const COPY = /\.copy(?=\.tsx?$)/;

export const ownCopies = {
  name: 'own-copies',
  async resolveId(source, importer = '', options) {
    if (!source.startsWith('.') || !(SKIN_CODE.test(importer) || COPY.test(importer))) return null;
    const found = await this.resolve(source, importer, options);
    return found && COPIED.test(found.id) ? { ...found, id: found.id.replace(/\.tsx?$/, '.copy$&') } : found;
  },
  load: (id) => (COPY.test(id) ? readFileSync(id.replace(COPY, ''), 'utf8') : null),
};
