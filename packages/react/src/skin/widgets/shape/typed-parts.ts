// A shape as it stands in the coordinate list, where a cell may be blank or half typed.
import type { Path } from '@formwork/spec';
import { type Problem, type NumberText } from '../../../core.ts';
import type { PartType, ShapePart } from './parts.ts';

export interface Vertex {
  id: number;
  cells: readonly string[];
  /** `NaN` for a cell that is no number. Any altitude is kept. */
  position: readonly number[];
}

export interface TypedPart {
  type: PartType;
  rings: Vertex[][];
}

export const BLANK_VERTEX: Omit<Vertex, 'id'> = { cells: ['', ''], position: [NaN, NaN] };
export const FEWEST_VERTICES: Readonly<Record<PartType, number>> = { Point: 1, LineString: 2, Polygon: 3 };

export const blankRing = (type: PartType): Vertex[] =>
  Array.from({ length: FEWEST_VERTICES[type] }, (_, id) => ({ ...BLANK_VERTEX, id }));

export function toTyped(parts: readonly ShapePart[], { format }: NumberText): TypedPart[] {
  const vertex = (position: number[], id: number): Vertex => {
    const cells = [0, 1].map((axis) => (Number.isFinite(position[axis]) ? format(position[axis]) : ''));
    return { id, cells, position: [position[0] ?? NaN, position[1] ?? NaN, ...position.slice(2)] };
  };
  return parts.map(({ type, rings }) => ({
    type,
    rings: rings.length > 0 ? rings.map((ring) => ring.map(vertex)) : [blankRing(type)],
  }));
}

/** Coordinates have no thousands to separate, so a dot and a comma are both decimal marks. */
export function withCell(vertex: Vertex, axis: number, text: string, { toAscii }: NumberText): Vertex {
  const plain = toAscii(text).replace(/[,٫]/, '.');
  const number = /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return { ...vertex, cells: vertex.cells.with(axis, text), position: vertex.position.with(axis, number) };
}

const isWhole = ({ position }: Vertex): boolean => position.every(Number.isFinite);
const isBlank = ({ cells }: Vertex): boolean => cells.every((cell) => !cell.trim());

/** What can be drawn: the vertices that are whole. */
export function toParts(typed: readonly TypedPart[]): ShapePart[] {
  return typed
    .map(({ type, rings }) => ({
      type,
      rings: rings.map((ring) => ring.filter(isWhole).map(({ position }) => [...position])),
    }))
    .map(({ type, rings }) => ({ type, rings: rings.filter((ring, index) => index === 0 || ring.length > 0) }))
    .filter(({ rings }) => rings.some((ring) => ring.length > 0));
}

/** The path of a cell, as the field's type would report it. A collection's starts with the part's number. */
export function cellPath(
  isSingle: boolean,
  type: PartType,
  [part, ring, vertex, axis]: [number, number, number, number],
): Path {
  const path = [ring, vertex, axis];
  return isSingle ? path.slice(3 - FEWEST_VERTICES[type]) : [part, ...path];
}

export function problemsOf(typed: readonly TypedPart[], isSingle: boolean): Problem[] {
  return typed.flatMap(({ type, rings }, part) =>
    rings.flatMap((vertices, ring) => {
      const index = vertices.findIndex((vertex) => !isWhole(vertex) && !isBlank(vertex));
      const axis = vertices[index]?.position.findIndex((value) => !Number.isFinite(value));
      return axis === undefined
        ? []
        : [{ code: 'not_position', at: cellPath(isSingle, type, [part, ring, index, axis]) }];
    }),
  );
}
