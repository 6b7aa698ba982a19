// Clusters are found in pixels, and not with Supercluster, which knows neither a flat plane nor a shape's size.
import KDBush from 'kdbush';
import type { Map as LeafletMap } from 'leaflet';
import type { Shape } from './shapes.ts';

/** In pixels. It is wider than any cluster's marker, so no two overlap. */
const RADIUS = 64;
/** In pixels. A line or an area that is smaller than this on screen is drawn as a point. */
const SMALLEST_SHAPE = 12;

/** One thing on the map. */
export interface Mark {
  /** Where it is drawn. */
  lead: Shape;
  /** More than the lead, for a cluster. */
  members: Shape[];
  isDot: boolean;
}

export const markOf = (shape: Shape): Mark => ({ lead: shape, members: [shape], isDot: shape.part.type === 'Point' });

/** Gives what to draw at any zoom. That does not depend on the view, so clusters stay still as the map moves. */
export function indexShapes(map: LeafletMap, shapes: readonly Shape[]): (zoom: number) => Mark[] {
  // Measured once, at zoom 0.
  const items = shapes.map((shape) => {
    const { part, bounds, center } = shape;
    const corners = part.type === 'Point' ? [] : [bounds.getNorthEast(), bounds.getSouthWest()];
    const [from, to] = corners.map((corner) => map.project(corner, 0));
    return { shape, at: map.project(center, 0), size: from && to ? from.distanceTo(to) : 0 };
  });
  const tree = new KDBush(items.length);
  for (const { at } of items) tree.add(at.x, at.y);
  tree.finish();

  return (zoom) => {
    const scale = map.getZoomScale(zoom, 0);
    const isFree = items.map(({ size }) => size * scale < SMALLEST_SHAPE);
    const marks = shapes.filter((_, index) => !isFree[index]).map(markOf);
    items.forEach(({ shape: lead, at }, index) => {
      if (!isFree[index]) return;
      const members: Shape[] = [];
      for (const other of tree.within(at.x, at.y, RADIUS / scale).sort((a, b) => a - b)) {
        if (isFree[other]) members.push(shapes[other] ?? lead);
        isFree[other] = false;
      }
      // The parts of one feature are no crowd.
      if (members.some(({ id }) => id !== lead.id)) marks.push({ lead, members, isDot: true });
      else for (const member of members) marks.push({ lead: member, members: [member], isDot: true });
    });
    return marks;
  };
}
