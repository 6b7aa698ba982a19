import type { PartType, ShapeViewProps } from '@formwork/react';
import type { LatLng, Map as LeafletMap } from 'leaflet';
import { useState } from 'react';
import { toPosition } from './coordinates.ts';
import { cutHole, FEWEST, moveVertex, type Parts } from './edits.ts';
import { withWaypoints } from './unwrap.ts';
import { type Tool, useDrawing } from './use-drawing.ts';

export const PART_TYPES: Record<Tool, PartType> = {
  point: 'Point',
  line: 'LineString',
  area: 'Polygon',
  hole: 'Polygon',
};

interface DrawingTools {
  /** What a click on the map draws. */
  tool: Tool | undefined;
  /** The tool was chosen with a button, and will be put down again. */
  isDrawing: boolean;
  isHoleOutside: boolean;
  choose(this: void, tool: Tool | undefined): void;
  finish(this: void): void;
}

/** Turns what is drawn on the map into the shape's parts. */
export function useDrawingTools(
  map: LeafletMap | null,
  { parts, only, gps, readOnly, onSketch }: ShapeViewProps,
  commit: (parts: Parts) => void,
): DrawingTools {
  const [chosen, setChosen] = useState<Tool>();
  const [holeMissed, setHoleMissed] = useState<Parts>();
  // A lone point needs no tool: any click places it.
  const tool = readOnly ? undefined : only === 'Point' ? 'point' : chosen;

  function choose(next: Tool | undefined): void {
    setChosen(next);
    setHoleMissed(undefined);
  }

  function add(places: LatLng[]): void {
    const type = PART_TYPES[tool ?? 'point'];
    // A double click adds its point twice.
    const ring = (gps && places.length >= FEWEST[type] ? withWaypoints(places, type === 'Polygon') : places)
      .map((place) => toPosition(place, gps))
      .filter((position, index, all) => String(position) !== String(all[index - 1]));
    choose(undefined);
    if (!ring[0] || ring.length < FEWEST[type]) return;
    let next: Parts | undefined = [...(only ? [] : parts), { type, rings: [ring] }];
    if (tool === 'hole') next = cutHole(parts, ring, gps);
    else if (only === 'Point' && parts.length > 0) next = moveVertex(parts, { part: 0, ring: 0, index: 0 }, ring[0]);
    if (next) commit(next);
    else setHoleMissed(parts);
  }

  const finish = useDrawing(map, tool, add, (places) => {
    const rings = [places.map((place) => toPosition(place, gps))];
    onSketch?.(tool && tool !== 'hole' && places.length > 1 ? { type: PART_TYPES[tool], rings } : undefined);
  });

  return { tool, isDrawing: !readOnly && chosen !== undefined, isHoleOutside: holeMissed === parts, choose, finish };
}
