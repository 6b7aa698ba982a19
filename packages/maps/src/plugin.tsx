import { type Plugin, ShapeEditor, type ShapeEditorProps, type ShapeViewProps } from '@formwork/react';
import { createContext, type ReactNode, useContext, useReducer } from 'react';
import { MapOnDemand } from './map-on-demand.tsx';
import { en } from './messages.ts';
import type { MapsOptions } from './options.ts';

/** Where no map can show, the coordinates must. */
const Unfold = createContext(() => {});

function createPlugin(options: MapsOptions): Plugin {
  const View = (props: ShapeViewProps): ReactNode => (
    <MapOnDemand {...props} options={options} onUnavailable={useContext(Unfold)} />
  );
  function Picker(props: ShapeEditorProps): ReactNode {
    const [hasMap, unfold] = useReducer(() => false, true);
    return (
      <Unfold.Provider value={unfold}>
        <ShapeEditor {...props} view={View} foldCoordinates={hasMap} />
      </Unfold.Provider>
    );
  }
  Picker.layout = 'group' as const;
  return { widgets: { point: Picker, line: Picker, polygon: Picker, geojson: Picker }, messages: { en } };
}

// The same options give the same components, so `plugins={[maps()]}` may be written inline.
const plugins = new Map<string, Plugin>();

/** Puts a map above the coordinates of `point`, `line`, `polygon` and `geojson` fields. */
export function maps(options: MapsOptions = {}): Plugin {
  const key = JSON.stringify(options);
  const plugin = plugins.get(key) ?? createPlugin(options);
  plugins.set(key, plugin);
  return plugin;
}
