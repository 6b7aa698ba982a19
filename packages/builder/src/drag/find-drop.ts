import { CARD, fieldOf } from '../canvas/canvas-events.ts';
import type { Position } from '../edits/index.ts';
import type { Tools } from '../state/context.ts';

const LIST = '.formwork-builder-list';
/** So near a container's top or bottom, a drop goes beside it and not into it. */
const EDGE = 10;
const LINE = 3;

export interface Point {
  x: number;
  y: number;
}

export interface Drop {
  position: Position;
  /** A line in the gap, or the whole of an empty container. */
  mark: DOMRect;
  isInside: boolean;
}

const cardsOf = (list: Element): Element[] => [...list.querySelectorAll(`:scope > * > ${CARD}`)];

/** A block that is off screen has only a guessed height, which its cards may overrun. Its own place stands for theirs. */
function boxOf(card: Element): DOMRect {
  const block = card.parentElement?.hasAttribute('data-block') ? card.parentElement.getBoundingClientRect() : undefined;
  return block && (block.bottom < 0 || block.top > innerHeight) ? block : card.getBoundingClientRect();
}

function distance(element: Element, y: number): number {
  const { top, bottom } = boxOf(element);
  return Math.max(top - y, y - bottom, 0);
}

/** The innermost list at a point. Between two steps, it is the nearer one's. */
function listAt(list: Element, point: Point): Element {
  const cards = cardsOf(list).filter((card) => !card.hasAttribute('data-dragged'));
  const [nearest] = cards.some((card) => card.hasAttribute('data-step'))
    ? cards.toSorted((a, b) => distance(a, point.y) - distance(b, point.y))
    : [];
  const container = nearest?.hasAttribute('data-step')
    ? nearest
    : cards.find((card) => {
        if (!card.hasAttribute('data-container')) return false;
        const { top, bottom, left, right } = boxOf(card);
        return point.y > top + EDGE && point.y < bottom - EDGE && point.x > left && point.x < right;
      });
  const inner = container?.querySelector(LIST);
  return inner ? listAt(inner, point) : list;
}

export function findDrop(tools: Tools, canvas: Element, point: Point, isStep: boolean): Drop | undefined {
  const { x, y } = point;
  const view = canvas.getBoundingClientRect();
  const outermost = canvas.querySelector(LIST);
  if (!outermost || x < view.left || x > view.right || y < view.top || y > view.bottom) return undefined;

  const list = isStep ? outermost : listAt(outermost, point);
  const parent = fieldOf(tools, list)?.path;
  const whole = list.getBoundingClientRect();
  const boxes = cardsOf(list).map(boxOf);
  const isRightToLeft = getComputedStyle(list).direction === 'rtl';
  const sharesLine = (box: DOMRect): boolean => box.width < whole.width * 0.9;
  const isBefore = (box: DOMRect): boolean =>
    sharesLine(box)
      ? y < box.top || (y <= box.bottom && x < box.left + box.width / 2 !== isRightToLeft)
      : y < box.top + box.height / 2;
  const found = boxes.findIndex(isBefore);
  const index = found < 0 ? boxes.length : found;
  const position = { parent, index };

  const [before, after] = [boxes[index - 1], boxes[index]];
  if (!before && !after)
    return { position, mark: list.firstElementChild?.getBoundingClientRect() ?? whole, isInside: true };
  const beside = [after, before].find((box) => box && sharesLine(box) && y >= box.top && y <= box.bottom);
  const edge = beside && ((beside === after) === isRightToLeft ? beside.right : beside.left);
  const mark = beside
    ? new DOMRect((edge ?? 0) - LINE / 2, beside.top, LINE, beside.height)
    : new DOMRect(whole.left, (after?.top ?? whole.bottom) - LINE / 2, whole.width, LINE);
  return { position, mark, isInside: false };
}
