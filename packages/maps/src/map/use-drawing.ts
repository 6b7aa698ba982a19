import type { LatLng, LeafletMouseEvent, Map as LeafletMap, PM, Polyline } from 'leaflet';
import { useEffect, useRef } from 'react';
import { useStableCallback } from './use-stable-callback.ts';

export type Tool = 'point' | 'line' | 'area' | 'hole';

const placesOf = (line: Polyline | undefined): LatLng[] => line?.getLatLngs().flat(2) ?? [];

/** Lets the user draw with a tool. Gives a function that takes what has been drawn so far as finished. */
export function useDrawing(
  map: LeafletMap | null,
  tool: Tool | undefined,
  onDrawn: (places: LatLng[]) => void,
  onSketch: (places: LatLng[]) => void,
): () => void {
  const sketch = useRef<Polyline>(undefined);
  const drawn = useStableCallback(onDrawn);
  const sketched = useStableCallback(onSketch);

  useEffect(() => {
    if (!map || !tool) return undefined;
    if (tool === 'point') {
      // A host's layer with a pop-up keeps `click` to itself, but not `preclick`. A click on a marker is for the marker.
      const place = ({ latlng, originalEvent }: LeafletMouseEvent): void => {
        if (!(originalEvent.target as Element).closest('.leaflet-marker-icon')) drawn([latlng]);
      };
      map.on('preclick', place);
      return () => void map.off('preclick', place);
    }
    const start: PM.DrawStartEventHandler = ({ workingLayer }) => {
      sketch.current = workingLayer as Polyline;
      workingLayer.on('pm:vertexadded', () => sketched(placesOf(sketch.current)));
    };
    // Geoman only sketches. What is kept is drawn from the field's value, like any other shape.
    const create: PM.CreateEventHandler = ({ layer }) => drawn(placesOf(layer.remove() as Polyline));
    map.closePopup().on('pm:drawstart', start).on('pm:create', create);
    const style = { className: 'formwork-map-sketch' };
    map.pm.enableDraw(tool === 'line' ? 'Line' : 'Polygon', {
      snappable: false,
      tooltips: false,
      finishOn: 'dblclick',
      templineStyle: style,
      hintlineStyle: { ...style, dashArray: [5, 5] },
    });
    // What is on the map looks like an answer, so it is one.
    const form = map.getContainer().closest('form');
    const submit = (): void => drawn(placesOf(sketch.current));
    form?.addEventListener('submit', submit);
    return () => {
      form?.removeEventListener('submit', submit);
      map.off('pm:drawstart', start).off('pm:create', create);
      map.pm.disableDraw();
      sketched([]);
    };
  }, [map, tool, drawn, sketched]);

  return () => onDrawn(placesOf(sketch.current));
}
