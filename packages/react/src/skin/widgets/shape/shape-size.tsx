// oxlint-disable-next-line no-restricted-imports -- no skin draws this itself: each uses the public <ShapeEditor>
import { areaOf, lengthOf } from '@formwork/spec/internal';
import type { ReactNode } from 'react';
import { useFormTools } from '../../../core.ts';
import type { PartType, ShapePart } from './parts.ts';

/** The largest unit first, each with what it is worth in metres or square metres. */
const UNITS = {
  shape_area: [
    ['km²', 1e6],
    ['m²', 1],
  ],
  shape_length: [
    ['km', 1e3],
    ['m', 1],
  ],
} as const;

/** The area of a shape's polygons and the length of its lines. Nothing while there is neither. */
export function ShapeSize({ parts, gps }: { parts: readonly ShapePart[]; gps: boolean }): ReactNode {
  const { locale, message } = useFormTools();

  function describe(code: keyof typeof UNITS, type: PartType, measure: (rings: number[][][]) => number): string[] {
    const total = parts.reduce((sum, part) => sum + (part.type === type ? measure(part.rings) : 0), 0);
    if (!(total > 0 && Number.isFinite(total))) return [];
    const [unit, worth] = gps ? (UNITS[code].find(([, least]) => total >= least) ?? UNITS[code][1]) : ['', 1];
    const amount = total / worth;
    const digits = amount < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
    return [message(code, { size: `${amount.toLocaleString(locale, digits)} ${unit}`.trim() })];
  }

  const sizes = [
    ...describe('shape_area', 'Polygon', (rings) => areaOf(rings, gps)),
    ...describe('shape_length', 'LineString', ([points = []]) => lengthOf(points, gps)),
  ];
  return sizes.length > 0 && <p className="formwork-hint formwork-size">{sizes.join(' · ')}</p>;
}
