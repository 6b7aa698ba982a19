// The entry for Node. `renderToString` cannot wait for a module, so here they are all loaded beforehand.
import * as extras from './on-demand/extras.ts';
import { type Modules, preloaded } from './on-demand/modules.ts';
import * as combobox from './widgets/search/combobox.tsx';

Object.assign(preloaded, { combobox, extras } satisfies Modules);

export * from './index.ts';
