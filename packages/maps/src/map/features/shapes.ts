import type { ShapePart } from '@formwork/react';
import { type LatLng, type LatLngBounds, LineUtil, type Map as LeafletMap, type Point } from 'leaflet';
import type { MapFeature } from '../../feature-props.ts';
import { boundsOf, toLatLng } from '../coordinates.ts';
import { encloses } from '../edits.ts';
import { unwrapPart } from '../unwrap.ts';

/** In pixels: how near a click must be to a line. */
const REACH = 6;

/** One point, line or area of a feature. */
export interface Shape {
  id: string;
  category: number | undefined;
  part: ShapePart;
  bounds: LatLngBounds;
  center: LatLng;
}

function partsOf(shape: GeoJSON.GeoJSON | null): ShapePart[] {
  switch (shape?.type) {
    case 'Point':
      return [{ type: 'Point', rings: [[shape.coordinates]] }];
    case 'MultiPoint':
      return shape.coordinates.map((position) => ({ type: 'Point', rings: [[position]] }));
    case 'LineString':
      return [{ type: 'LineString', rings: [shape.coordinates] }];
    case 'MultiLineString':
      return shape.coordinates.map((line) => ({ type: 'LineString', rings: [line] }));
    case 'Polygon':
      return [{ type: 'Polygon', rings: shape.coordinates }];
    case 'MultiPolygon':
      return shape.coordinates.map((rings) => ({ type: 'Polygon', rings }));
    case 'GeometryCollection':
      return shape.geometries.flatMap(partsOf);
    case 'Feature':
      return partsOf(shape.geometry);
    case 'FeatureCollection':
      return shape.features.flatMap(partsOf);
    default:
      return [];
  }
}

/** `fallback` is the category of a feature that has none. A shape with no position is left out. */
export function shapesOf(features: readonly MapFeature[], gps: boolean, fallback: number | undefined): Shape[] {
  const shapes: Shape[] = [];
  for (const { id, geometry, category = fallback } of features) {
    for (const stored of partsOf(geometry as GeoJSON.GeoJSON | null)) {
      const part = unwrapPart(stored, gps);
      const bounds = boundsOf([part]);
      if (bounds.isValid()) shapes.push({ id, category, part, bounds, center: bounds.getCenter() });
    }
  }
  return shapes;
}

/** Whether a click is in an area or on a line. `shift` says in which copy of the world the shape is drawn. */
export function isHit(map: LeafletMap, { part: { type, rings } }: Shape, shift: number, click: LatLng): boolean {
  if (type === 'Polygon')
    return rings.filter((ring) => encloses(ring, [click.lng - shift, click.lat])).length % 2 === 1;
  const points = (rings[0] ?? []).map((position) => map.project(toLatLng(position, shift)));
  const at = map.project(click);
  const isNear = (to: Point, index: number): boolean =>
    LineUtil.pointToSegmentDistance(at, points[index - 1] ?? to, to) <= REACH;
  return points.some(isNear);
}

export const idsOf = (shapes: readonly Shape[]): string[] => [...new Set(shapes.map(({ id }) => id))];
