// The map is Formwork's own, put in react-leaflet's context: <MapContainer> crashes when an <Activity> shows it again.
import { createLeafletContext, LeafletContext } from '@react-leaflet/core';
import { type ComponentType, type ReactNode, useMemo } from 'react';
import { ScaleControl } from 'react-leaflet';
import { OPENSTREETMAP } from '../options.ts';
import type { BackdropProps } from '../setup.ts';
import { BaseLayers } from './base-layers.tsx';
import { HostLayers } from './host-layers.tsx';
import type { LayersProps } from './options.ts';

/** The tiles, the scale and the host's own layers. */
export function Backdrop({ map, gps, options, field, message, children }: BackdropProps): ReactNode {
  const { tiles = OPENSTREETMAP, scale = true } = options;
  const Layers = options.layers as ComponentType<Partial<LayersProps>> | undefined;
  const context = useMemo(() => createLeafletContext(map), [map]);
  return (
    <LeafletContext.Provider value={context}>
      {gps && <BaseLayers sources={tiles ? [tiles].flat() : []} />}
      {gps && scale && <ScaleControl imperial={false} />}
      <HostLayers failureText={message('map_layers_failed')}>
        {Layers && <Layers field={field} />}
        {children}
      </HostLayers>
    </LeafletContext.Provider>
  );
}
