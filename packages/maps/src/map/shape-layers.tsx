import type { ShapePart } from '@formwork/react';
import type { LatLng, Map as LeafletMap } from 'leaflet';
import { type ReactNode, useState } from 'react';
import { toPosition } from './coordinates.ts';
import { deleteVertex, insertVertex, moveVertex, type Parts, type VertexAt } from './edits.ts';
import { HandleMarker } from './handle-marker.ts';
import type { Handle } from './handles.ts';
import { PartLayer } from './part-layer.ts';
import { unwrapPart } from './unwrap.ts';

const keyOf = ({ part, ring, index }: VertexAt): string => `${part}.${ring}.${index}`;

interface Props {
  map: LeafletMap;
  parts: Parts;
  /** Asked afresh as a vertex is dragged, which may take its part across 180°. */
  shiftFor: (drawn: ShapePart) => number;
  handles: Handle[];
  gps: boolean;
  selected: VertexAt | undefined;
  onSelect: (at: VertexAt) => void;
  onChange: (parts: Parts) => void;
}

/** While a handle is dragged only the shape follows it: handles that moved too would interrupt the drag. */
export function ShapeLayers({ map, parts, shiftFor, handles, gps, selected, onSelect, onChange }: Props): ReactNode {
  const [preview, setPreview] = useState<Parts>();

  function renderHandle(handle: Handle): ReactNode {
    const { isMidpoint } = handle;
    const edited = (place: LatLng): Parts =>
      (isMidpoint ? insertVertex : moveVertex)(parts, handle, toPosition(place, gps));
    const isSelected = selected !== undefined && keyOf(selected) === keyOf(handle);
    return (
      <HandleMarker
        key={`${keyOf(handle)}${isMidpoint ? '+' : ''}`}
        map={map}
        place={handle.place}
        kind={isMidpoint ? 'midpoint' : isSelected ? 'selected' : 'vertex'}
        on={{
          drag: (place) => setPreview(edited(place)),
          dragend(place) {
            setPreview(undefined);
            onChange(edited(place));
          },
          click: (place) => (isMidpoint ? onChange(edited(place)) : onSelect(handle)),
          contextmenu: () => isMidpoint || onChange(deleteVertex(parts, handle)),
        }}
      />
    );
  }

  return (
    <>
      {(preview ?? parts)
        .map((part) => unwrapPart(part, gps))
        .map((part, index) => (
          <PartLayer key={index} map={map} part={part} shift={shiftFor(part)} />
        ))}
      {handles.map(renderHandle)}
    </>
  );
}
