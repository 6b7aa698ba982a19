import { type Plugin, ShapeEditor, type ShapeEditorProps, type ShapeViewProps, type Widget } from '@formwork/react';
import { createContext, type ReactNode, useContext, useReducer } from 'react';
import { MapOnDemand, type PickerProps } from './map-on-demand.tsx';
import { en } from './messages.ts';
import type { LoadBackdrop, MapSetup } from './setup.ts';

const PickerContext = createContext<PickerProps | undefined>(undefined);

function View(props: ShapeViewProps): ReactNode {
  const picker = useContext(PickerContext);
  return picker && <MapOnDemand {...props} {...picker} />;
}

function MapPicker({ options, loadBackdrop, ...props }: ShapeEditorProps & MapSetup): ReactNode {
  // Where no map can show, the coordinates must.
  const [hasMap, onUnavailable] = useReducer(() => false, true);
  return (
    <PickerContext.Provider value={{ options, loadBackdrop, field: props.field, onUnavailable }}>
      <ShapeEditor {...props} view={View} foldCoordinates={hasMap} />
    </PickerContext.Provider>
  );
}

function createPlugin(setup: MapSetup): Plugin {
  const Picker = (props: ShapeEditorProps): ReactNode => <MapPicker {...props} {...setup} />;
  Picker.layout = 'group' as const;
  // So that `plugins={[maps({ search: () => … })]}` keeps its maps when the host renders again.
  // It is not enumerable, so a wrapper that copies this widget's properties is still drawn.
  Object.defineProperty(Picker, 'preset', { value: [MapPicker, setup] satisfies Widget['preset'] });
  return { widgets: { point: Picker, line: Picker, polygon: Picker, geojson: Picker }, messages: { en } };
}

/** Gives an entry point's `maps`. The same plain options give the same plugin, which spares the form a render. */
export function pluginMaker(loadBackdrop: LoadBackdrop): (options: MapSetup['options']) => Plugin {
  const plugins = new Map<string, Plugin>();
  return (options) => {
    if (options.search ?? options.layers) return createPlugin({ options, loadBackdrop });
    const key = JSON.stringify(options);
    const plugin = plugins.get(key) ?? createPlugin({ options, loadBackdrop });
    plugins.set(key, plugin);
    return plugin;
  };
}
