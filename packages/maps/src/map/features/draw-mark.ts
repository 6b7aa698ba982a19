import type { ShapePart } from '@formwork/react';
import type { Translator } from '@formwork/spec';
import { divIcon, type Layer, marker, SVG } from 'leaflet';
import { PANES } from '../create-map.ts';
import { drawPart } from '../part-layer.ts';
import { classOf, drawInCategory } from './categories.tsx';
import type { Mark } from './clusters.ts';
import { idsOf, type Shape } from './shapes.ts';

function svg(name: string, attributes: Record<string, string | number>): SVGElement {
  const element = SVG.create(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

/** A ring with an arc for each category's share. */
function ringOf(members: readonly Shape[]): SVGElement {
  const counts = new Map<number | undefined, number>();
  for (const { category } of members) counts.set(category, (counts.get(category) ?? 0) + 1);
  const ring = svg('svg', { viewBox: '-10 -10 20 20' });
  let start = 0;
  for (const [category, count] of [...counts].sort(([a = 0], [b = 0]) => a - b)) {
    const arc = { 'stroke-dasharray': `${count} ${members.length}`, 'stroke-dashoffset': -start };
    const look = category === undefined ? '' : classOf(category);
    ring.append(svg('circle', { r: 8.5, pathLength: members.length, class: look, ...arc }));
    start += count;
  }
  return ring;
}

type Words = Pick<Translator, 'message' | 'locale'>;

function drawCluster({ lead, members }: Mark, shift: number, { message }: Words, digits: Intl.NumberFormat): Layer {
  const count = idsOf(members).length;
  const html = document.createElement('div');
  html.append(ringOf(members), digits.format(count));
  const size = count < 100 ? 36 : 44;
  return marker([lead.center.lat, lead.center.lng + shift], {
    icon: divIcon({ html, className: 'formwork-map-cluster', iconSize: [size, size] }),
    title: message('map_cluster', { count }),
    pane: PANES.marks,
    keyboard: false,
    pmIgnore: true,
  });
}

export function markDrawer(words: Words): (mark: Mark, shift: number) => Layer | undefined {
  const digits = new Intl.NumberFormat(words.locale, { notation: 'compact' });
  return (mark, shift) => {
    if (mark.members.length > 1) return drawCluster(mark, shift, words, digits);
    const { part, center, category } = mark.lead;
    const drawn: ShapePart = mark.isDot ? { type: 'Point', rings: [[[center.lng, center.lat]]] } : part;
    return category === undefined ? drawPart(drawn, shift, true) : drawInCategory(drawn, shift, category);
  };
}
