import { useFormTools } from '@formwork/react';
import { latLng, type Map as LeafletMap } from 'leaflet';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { MapProps } from '../map-on-demand.tsx';
import { POINT_ZOOM } from '../row-views.ts';
import { AccuracyCircle, describeLocation, showFix, type Status } from './accuracy.ts';
import { Canvas } from './canvas.tsx';
import { shiftOf, showPlace, toLatLng, toPosition } from './coordinates.ts';
import type { View } from './create-map.ts';
import { deleteVertex, type Parts, type Position, type VertexAt } from './edits.ts';
import { handlesIn } from './handles.ts';
import { MapTools } from './map-tools.tsx';
import { PlaceSearch } from './place-search.tsx';
import { ShapeLayers } from './shape-layers.tsx';
import { type Action, Toolbar } from './toolbar.tsx';
import { unwrapPart } from './unwrap.ts';
import { PART_TYPES, useDrawingTools } from './use-drawing-tools.ts';
import { useHistory } from './use-history.ts';
import { useLocate } from './use-locate.ts';
import { useView } from './use-view.ts';

/** A plugin's type of a shape's name may have no options. */
type FieldOptions = { view?: View; maxAccuracy?: number } | undefined;

export function ShapeMap(props: MapProps): ReactNode {
  const { field, label, parts, only, gps, readOnly, options, Backdrop, rowViews, onChange } = props;
  const { view: fieldView, maxAccuracy } = (field.options as FieldOptions) ?? {};
  const tools = useFormTools();
  const { message, components } = tools;
  const [map, setMap] = useState<LeafletMap | null>(null);
  const [selection, setSelection] = useState<{ at: VertexAt; parts: Parts }>();
  const { commit, undo, isOwnEdit, hasChanged } = useHistory(parts, onChange);
  const { tool, isDrawing, isHoleOutside, choose, finish } = useDrawingTools(map, props, commit);
  const view = useView(map, parts, gps, isOwnEdit, fieldView?.zoom);
  const isLonePoint = only === 'Point';

  const pointAt = (position: Position): Parts => [
    { type: 'Point', rings: [[toPosition(latLng(toLatLng(position)), gps)]] },
  ];
  const location = useLocate({
    within: map?.getContainer().closest('.formwork-shape'),
    maxAccuracy,
    onFix(fix, isTaken) {
      if (map) showFix(map, fix);
      if (isTaken && isLonePoint && !readOnly) commit(pointAt(fix.position));
    },
  });
  // An answer from anywhere else outranks a fix: one that is on its way, and one that no longer tells of the point.
  const shape = JSON.stringify(parts);
  const [locatedShape, setLocatedShape] = useState(shape);
  if (shape !== locatedShape) {
    setLocatedShape(shape);
    if (!location.fix || shape !== JSON.stringify(pointAt(location.fix.position))) location.dismiss();
  }

  function startView(container: HTMLElement): View {
    const own = fieldView && { center: fieldView.center, zoom: fieldView.zoom ?? (gps ? POINT_ZOOM : 0) };
    return rowViews.previous(container) ?? own ?? (gps ? options : {});
  }
  useEffect(() => {
    if (!map) return;
    const center = toPosition(map.getCenter(), gps) as [number, number];
    rowViews.report({ element: map.getContainer(), view: { center, zoom: map.getZoom() } });
  });

  const selected = selection?.parts === parts ? selection.at : undefined;
  const drawn = useMemo(() => parts.map((part) => unwrapPart(part, gps)), [parts, gps]);
  const shifts = useMemo(() => drawn.map((part) => (view ? shiftOf(part, view, gps) : 0)), [drawn, view, gps]);
  const hasHandles = !readOnly && !isDrawing;
  const handles = useMemo(
    () => (view && hasHandles ? handlesIn(drawn, shifts, view) : []),
    [drawn, shifts, view, hasHandles],
  );

  // A field that takes any shape has three buttons already, so its locating goes on the map.
  const locating: Action[] = gps ? [['map_locate', location.locate]] : [];

  function buttons(): Action[] {
    // Cancel comes first: a second tap on “Use my location” must not take the fix.
    if (location.status === 'improving' || location.status === 'coarse')
      return [
        ['map_cancel', location.dismiss],
        ['map_use_anyway', location.accept],
      ];
    const cancel: Action = ['map_cancel', () => choose(undefined)];
    if (isDrawing) return tool === 'point' ? [cancel] : [['map_finish', finish], cancel];
    const drawing = (['point', 'line', 'area'] as const)
      .filter((name) => !only || (only === PART_TYPES[name] && !isLonePoint))
      .map((name): Action => [`map_draw_${name}`, () => choose(name)]);
    return only ? [...drawing, ...locating] : drawing;
  }

  function mapTools(): Action[] {
    /** For a tool that goes once it is used, and would take the focus with it. */
    const thenFocusMap = (run: () => void) => (): void => {
      run();
      map?.getContainer().focus({ preventScroll: true });
    };
    const list = only ? [] : [...locating];
    if (parts.length > 0 || hasChanged)
      list.push(['map_undo', undo], ['clear', parts.length > 0 ? () => commit([]) : undefined]);
    if (parts.some(({ type }) => type === 'Polygon')) list.push(['map_draw_hole', thenFocusMap(() => choose('hole'))]);
    if (selected && !isLonePoint) list.push(['map_delete', thenFocusMap(() => commit(deleteVertex(parts, selected)))]);
    return list;
  }

  function status(): Status {
    if (isHoleOutside) return { text: message('map_hole_outside'), isWarning: true };
    const located = !isDrawing && describeLocation(location, maxAccuracy, tools);
    if (located) return located;
    if (isLonePoint && parts.length > 0) return { text: message('map_help_move') };
    if (tool) return { text: message(tool === 'point' ? 'map_help_point' : 'map_help_draw') };
    return { text: parts.length > 0 ? message(handles ? 'map_help_edit' : 'map_crowded') : '' };
  }

  const { text, isWarning } = status();
  return (
    <>
      {options.search && gps && !readOnly && (
        <PlaceSearch
          search={options.search}
          Input={components.Input}
          message={message}
          onPick={({ position }) => {
            if (map) showPlace(map, [...position]);
            if (isLonePoint) commit(pointAt([...position]));
          }}
        />
      )}
      <Canvas
        labels={{ map: message('map', { label }), zoomIn: message('map_zoom_in'), zoomOut: message('map_zoom_out') }}
        clicks={isDrawing ? 'draw' : tool && 'place'}
        {...{ gps, startView, map, setMap }}
      >
        {map && <Backdrop {...{ map, gps, options, field, message }} />}
        {map && location.fix && <AccuracyCircle map={map} fix={location.fix} />}
        {map && (
          <ShapeLayers
            {...{ map, parts, gps, selected }}
            shiftFor={(part) => (view ? shiftOf(part, view, gps) : 0)}
            handles={handles ?? []}
            onSelect={(at) => setSelection({ at, parts })}
            onChange={commit}
          />
        )}
        {hasHandles && <MapTools actions={mapTools()} />}
      </Canvas>
      {!readOnly && (
        <>
          <output className={`formwork-map-help ${isWarning ? 'formwork-warning' : 'formwork-hint'}`}>{text}</output>
          <Toolbar actions={buttons()} />
        </>
      )}
    </>
  );
}
