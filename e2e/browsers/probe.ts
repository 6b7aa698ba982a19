// Runs in each page, before the page's own script. It finds elements for the test, and keeps what goes wrong.
import { queryAllByLabelText, queryAllByRole } from '@testing-library/dom';

/** A CSS selector, a label, or a role with its name. `in` is the selector of the part of the page to look in. */
export type Target = string | (({ label: string } | { role: string; name?: string }) & { in?: string });

const problems: string[] = [];
addEventListener('error', ({ message }) => problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
for (const level of ['error', 'warn']) console[level] = (...parts) => problems.push(parts.map(String).join(' '));

function all(target: Target): Element[] {
  if (typeof target === 'string') return [...document.querySelectorAll(target)];
  const scope = document.querySelector<HTMLElement>(target.in ?? 'body');
  if (!scope) return [];
  return 'label' in target
    ? queryAllByLabelText(scope, target.label)
    : queryAllByRole(scope, target.role, { name: target.name });
}

function one(target: Target): Element {
  const found = all(target);
  if (found.length !== 1) throw new Error(`${found.length} elements match ${JSON.stringify(target)}`);
  return found[0];
}

const nextFrame = () => new Promise(requestAnimationFrame);

function centreOf(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

function isInView(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return top >= -1 && bottom <= innerHeight + 1;
}

const probe = {
  problems: () => problems,
  texts: (target: Target) => all(target).map((element) => element.textContent),
  state(target: Target) {
    const element = one(target);
    return { hasFocus: element === document.activeElement, isInView: isInView(element) };
  },
  /** Scrolls to an element and gives its centre. Throws while that is moving, or something else would take a click. */
  async reach(target: Target) {
    const element = one(target);
    if (!isInView(element)) element.scrollIntoView({ block: 'center', behavior: 'instant' });
    const { x, y } = centreOf(element);
    await nextFrame().then(nextFrame);
    const now = centreOf(element);
    if (now.x !== x || now.y !== y || !element.contains(document.elementFromPoint(x, y)))
      throw new Error(`${JSON.stringify(target)} is moving or covered`);
    return now;
  },
};
Object.assign(globalThis, { probe });
