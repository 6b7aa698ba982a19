import type { Plugin } from '@formwork/react';
import { use, useDeferredValue, useState } from 'react';
import { PLUGINS } from '../../definitions.ts';
import { readStored, store } from '../../session/stored.ts';
import { isSkinName, type SkinName, SKINS } from './skins.ts';

export interface SkinChoice {
  name: SkinName;
  /** The last skin's, until the chosen one has loaded. */
  plugins: Plugin[];
  /** The default skin then stands in. */
  hasFailed: boolean;
  choose(this: void, name: SkinName): void;
}

const loading = new Map<SkinName, Promise<Plugin[] | undefined>>();

/** It suspends while the skin loads, and gives nothing if it cannot. */
function usePlugins(name: SkinName): Plugin[] | undefined {
  const { load } = SKINS[name];
  if (!load) return PLUGINS;
  const plugins =
    loading.get(name) ??
    load().then(
      ({ plugin }) => [plugin, ...PLUGINS],
      () => undefined,
    );
  loading.set(name, plugins);
  return use(plugins);
}

/** The playground's skin. It outlasts a reload. */
export function useSkin(): SkinChoice {
  const [name, setName] = useState<SkinName>(() => {
    const stored = readStored('skin');
    return isSkinName(stored) ? stored : 'default';
  });
  const plugins = usePlugins(useDeferredValue(name));
  return {
    name,
    plugins: plugins ?? PLUGINS,
    hasFailed: !plugins,
    choose(next) {
      store('skin', next);
      setName(next);
    },
  };
}
