import { type ReactNode, useLayoutEffect, useState } from 'react';
import { Observable } from '../state/observable.ts';
import { useObserved } from '../state/use-observed.ts';
import { useStable } from './use-stable.ts';

type Render = (props: object) => ReactNode;

/** Calls the newest of the functions that one piece of code has made. */
class Slot extends Observable {
  render: Render;
  readonly Component: Render;

  constructor(render: Render) {
    super();
    this.render = render;
    this.Component = Object.assign(componentOf(this), render);
  }
}

function componentOf(slot: Slot): Render {
  return function Steady(props) {
    useObserved(slot);
    return slot.render(props);
  };
}

/** An arrow function or a plain one. A class, or what `memo` gives, is not made anew by accident. */
const isRender = (value: unknown): value is Render =>
  typeof value === 'function' && !(value.prototype as { isReactComponent?: unknown } | undefined)?.isReactComponent;

/**
 * A component written inline is a new one on each render, and React would remount it, losing the focus.
 * This keeps one identity for as long as the function's code is the same, which also keeps its hooks in order.
 */
export function useSteadyComponents<Components extends object>(
  components: Components | undefined,
): Components | undefined {
  const [slots] = useState(() => new Map<string, Slot>());
  const keyOf = (name: string, render: Render): string => `${name} ${String(render)}`;
  const entries = Object.entries(components ?? {}).map(([name, component]: [string, unknown]) => {
    if (!isRender(component)) return [name, component];
    const slot = slots.get(keyOf(name, component)) ?? new Slot(component);
    slots.set(keyOf(name, component), slot);
    return [name, slot.Component];
  });

  useLayoutEffect(() => {
    for (const [name, component] of Object.entries(components ?? {}) as [string, unknown][]) {
      const slot = isRender(component) ? slots.get(keyOf(name, component)) : undefined;
      if (!slot || slot.render === component) continue;
      slot.render = component as Render;
      slot.notify();
    }
  }, [components, slots]);
  return useStable(components && (Object.fromEntries(entries) as Components));
}
