import type { ShapePart } from '@formwork/react';
import { type DivIcon, divIcon, type LatLng, type LeafletEvent, type Marker as LeafletMarker } from 'leaflet';
import { type ReactNode, useState } from 'react';
import { CircleMarker, Marker, Polygon, Polyline } from 'react-leaflet';
import { toLatLng, toPosition } from './coordinates.ts';
import { deleteVertex, insertVertex, moveVertex, type Parts, type VertexAt } from './edits.ts';
import type { Handle } from './handles.ts';

// Drawn by CSS, so there are no images for a bundler to lose.
const icon = (kind: string): DivIcon =>
  divIcon({ className: `formwork-map-handle formwork-map-${kind}`, iconSize: undefined });
const ICONS = { vertex: icon('vertex'), selected: icon('selected'), midpoint: icon('midpoint') };

const keyOf = ({ part, ring, index }: VertexAt): string => `${part}.${ring}.${index}`;

function PartLayer({ part: { type, rings }, shift }: { part: ShapePart; shift: number | undefined }): ReactNode {
  const places = rings.map((ring) => ring.map((position) => toLatLng(position, shift)));
  const [first = []] = places;
  const shared = { interactive: false, pmIgnore: true };
  if (type === 'Point')
    return first[0] && <CircleMarker center={first[0]} radius={8} className="formwork-map-point" {...shared} />;
  if (type === 'LineString') return <Polyline positions={first} className="formwork-map-line" {...shared} />;
  return <Polygon positions={places} className="formwork-map-area" {...shared} />;
}

interface Props {
  parts: Parts;
  shifts: number[];
  handles: Handle[];
  gps: boolean;
  selected: VertexAt | undefined;
  onSelect: (at: VertexAt) => void;
  onChange: (parts: Parts) => void;
}

/** While a handle is dragged only the shape follows it: handles that moved too would interrupt the drag. */
export function ShapeLayers({ parts, shifts, handles, gps, selected, onSelect, onChange }: Props): ReactNode {
  const [preview, setPreview] = useState<Parts>();
  const placeOf = ({ target }: LeafletEvent): LatLng => (target as LeafletMarker).getLatLng();

  function renderHandle(handle: Handle): ReactNode {
    const { isMidpoint } = handle;
    const edited = (event: LeafletEvent): Parts =>
      (isMidpoint ? insertVertex : moveVertex)(parts, handle, toPosition(placeOf(event), gps));
    const isSelected = selected !== undefined && keyOf(selected) === keyOf(handle);
    return (
      <Marker
        key={`${keyOf(handle)}${isMidpoint ? '+' : ''}`}
        position={handle.place}
        icon={ICONS[isMidpoint ? 'midpoint' : isSelected ? 'selected' : 'vertex']}
        zIndexOffset={isMidpoint ? -1000 : 0}
        draggable
        // The coordinate list is the keyboard's way in.
        keyboard={false}
        pmIgnore
        eventHandlers={{
          drag: (event) => setPreview(edited(event)),
          dragend(event) {
            setPreview(undefined);
            onChange(edited(event));
          },
          click: (event) => (isMidpoint ? onChange(edited(event)) : onSelect(handle)),
          contextmenu: () => isMidpoint || onChange(deleteVertex(parts, handle)),
        }}
      />
    );
  }

  return (
    <>
      {(preview ?? parts).map((part, index) => (
        <PartLayer key={`${index}${part.type}`} part={part} shift={shifts[index]} />
      ))}
      {handles.map(renderHandle)}
    </>
  );
}
