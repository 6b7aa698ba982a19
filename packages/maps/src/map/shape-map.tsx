import { type PartType, useFormTools } from '@formwork/react';
import { type LatLng, latLng, type Map as LeafletMap } from 'leaflet';
import { type ReactNode, useMemo, useState } from 'react';
import type { MapProps } from '../map-on-demand.tsx';
import { Canvas } from './canvas.tsx';
import { shiftOf, toPosition } from './coordinates.ts';
import { cutHole, deleteVertex, FEWEST, moveVertex, type Parts, type VertexAt } from './edits.ts';
import { handlesIn } from './handles.ts';
import { ShapeLayers } from './shape-layers.tsx';
import { type Action, Toolbar } from './toolbar.tsx';
import { unwrapPart, withWaypoints } from './unwrap.ts';
import { type Tool, useDrawing } from './use-drawing.ts';
import { useHistory } from './use-history.ts';
import { useView } from './use-view.ts';

const PART_TYPES: Record<Tool, PartType> = { point: 'Point', line: 'LineString', area: 'Polygon', hole: 'Polygon' };
const LOCATED_ZOOM = 16;

export function ShapeMap({ label, parts, only, gps, readOnly, options, onChange, onSketch }: MapProps): ReactNode {
  const { message } = useFormTools();
  const [map, setMap] = useState<LeafletMap | null>(null);
  const [chosenTool, setTool] = useState<Tool>();
  const [selection, setSelection] = useState<{ at: VertexAt; parts: Parts }>();
  const [notice, setNotice] = useState<string>();
  const { commit, undo, isOwnEdit } = useHistory(parts, onChange);
  const view = useView(map, parts, gps, isOwnEdit);

  // A lone point needs no tool: any click places it.
  const tool = readOnly ? undefined : only === 'Point' ? 'point' : chosenTool;
  const selected = selection?.parts === parts ? selection.at : undefined;
  const drawn = useMemo(() => parts.map((part) => unwrapPart(part, gps)), [parts, gps]);
  const shifts = useMemo(() => drawn.map((part) => (view ? shiftOf(part, view, gps) : 0)), [drawn, view, gps]);
  const hasHandles = !readOnly && !chosenTool;
  const handles = useMemo(
    () => (view && hasHandles ? handlesIn(drawn, shifts, view) : []),
    [drawn, shifts, view, hasHandles],
  );

  function choose(next: Tool | undefined): void {
    setTool(next);
    setNotice(undefined);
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
    else setNotice('map_hole_outside');
  }
  const finish = useDrawing(map, tool, add, (places) => {
    const rings = [places.map((place) => toPosition(place, gps))];
    onSketch?.(tool && tool !== 'hole' && places.length > 1 ? { type: PART_TYPES[tool], rings } : undefined);
  });

  function locate(): void {
    setNotice(undefined);
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        const here = latLng(coords.latitude, coords.longitude);
        if (!map?.getContainer().isConnected) return;
        map.setView(here, LOCATED_ZOOM, { animate: false });
        if (only === 'Point') commit([{ type: 'Point', rings: [[toPosition(here, gps)]] }]);
      },
      () => setNotice('map_no_location'),
      { enableHighAccuracy: true, timeout: 15_000 },
    );
  }

  function actions(): Action[] {
    if (chosenTool) {
      const cancel: Action = ['map_cancel', () => choose(undefined)];
      return chosenTool === 'point' ? [cancel] : [['map_finish', finish], cancel];
    }
    const tools = (['point', 'line', 'area'] as const).filter((name) =>
      only ? only === PART_TYPES[name] && name !== 'point' : true,
    );
    const list = tools.map((name): Action => [`map_draw_${name}`, () => choose(name)]);
    if (parts.some(({ type }) => type === 'Polygon')) list.push(['map_draw_hole', () => choose('hole')]);
    if (gps) list.push(['map_locate', locate]);
    list.push(['map_undo', undo], ['clear', parts.length > 0 ? () => commit([]) : undefined]);
    return selected && only !== 'Point' ? [...list, ['map_delete', () => commit(deleteVertex(parts, selected))]] : list;
  }

  let help: string | undefined = tool && (tool === 'point' ? 'map_help_point' : 'map_help_draw');
  if (!help && parts.length > 0) help = handles ? 'map_help_edit' : 'map_crowded';
  return (
    <>
      <Canvas
        labels={{ map: message('map', { label }), zoomIn: message('map_zoom_in'), zoomOut: message('map_zoom_out') }}
        {...{ gps, options, map, setMap }}
      />
      {map && (
        <ShapeLayers
          {...{ map, parts, gps, selected }}
          shiftFor={(part) => (view ? shiftOf(part, view, gps) : 0)}
          handles={handles ?? []}
          onSelect={(at) => setSelection({ at, parts })}
          onChange={commit}
        />
      )}
      {!readOnly && (
        <>
          <output className={`formwork-map-help ${notice ? 'formwork-warning' : 'formwork-hint'}`}>
            {message(notice ?? help ?? '')}
          </output>
          <Toolbar actions={actions()} />
        </>
      )}
    </>
  );
}
