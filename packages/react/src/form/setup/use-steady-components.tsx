// A component written inline is a new function on each render, and React would remount it, losing the focus. So it is
// drawn through a slot that calls the newest. Two functions that each last across renders are two components.
import { Component, type ReactNode, useRef, useState } from 'react';
import { useLayoutEffect } from '../../hooks/use-layout-effect.ts';
import { useObserved } from '../../hooks/use-observed.ts';
import { useStable } from '../../hooks/use-stable.ts';
import { Observable } from '../../state/observable.ts';

type Render = (props: { control?: { id: string } }) => ReactNode;

class Slot extends Observable {
  render: Render;
  readonly Component: Render;
  /** The controls that it has drawn, if it is a widget. */
  readonly controlIds = new Set<string>();

  constructor(render: Render) {
    super();
    this.render = render;
    this.Component = Object.assign(componentOf(this), render);
  }
}

interface Drawn {
  render: Render;
  props: Parameters<Render>[0];
}

function Call({ render, props }: Drawn): ReactNode {
  // React notices that hooks have come or gone only in a component that calls at least one.
  useRef(null);
  return render(props);
}

/** The newest function may be another component after all, with other hooks. Then it throws, and is mounted afresh. */
class Remount extends Component<Drawn, { failure?: [unknown] }> {
  override state: { failure?: [unknown] } = {};
  #mounted = this.props.render;
  #handled: unknown;

  static getDerivedStateFromError(error: unknown): { failure: [unknown] } {
    return { failure: [error] };
  }

  override componentDidUpdate(): void {
    if (this.state.failure === this.#handled) return;
    this.#handled = this.state.failure;
    this.#mounted = this.props.render;
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (failure && failure !== this.#handled && this.#mounted === this.props.render) throw failure[0];
    return <Call {...this.props} />;
  }
}

function componentOf(slot: Slot): Render {
  return function Steady(props) {
    useObserved(slot);
    if (props.control) slot.controlIds.add(props.control.id);
    return <Remount render={slot.render} props={props} />;
  };
}

/** What was last given under one name. */
interface History {
  slot: Slot;
  hostRender: object;
  /** The host's last render gave a new function too; or it gave the same one again. */
  habit?: 'changes' | 'stays';
}

/** An arrow function or a plain one. A class, or what `memo` gives, is not made anew by accident. */
const isRender = (value: unknown): value is Render =>
  typeof value === 'function' && !(value.prototype as { isReactComponent?: unknown } | undefined)?.isReactComponent;

/** `editedId` is the control whose change has made the host render, if that is what did. */
function isRewritten(name: string, render: Render, { slot, habit }: History, editedId: string | undefined): boolean {
  const outline = (one: Render & { layout?: string }): string => [one.name, one.layout, ...Object.keys(one)].join();
  if (outline(render) !== outline(slot.render)) return false;
  if (habit) return habit === 'changes';
  // A function that is written in the object itself is named after its key.
  if (render.name.toLowerCase() === name.toLowerCase()) return true;
  // Do not remount the input being edited.
  return editedId !== undefined && (slot.controlIds.size === 0 || slot.controlIds.has(editedId));
}

/** `hostRender` is any object that is new each time that the host renders. */
export function useSteadyComponents<Components extends object>(
  components: Components | undefined,
  hostRender: object,
  editedId: string | undefined,
): Components | undefined {
  const [{ histories, slots }] = useState(() => ({
    histories: new Map<string, History>(),
    slots: new Map<string, WeakMap<Render, Slot>>(),
  }));

  function slotFor(name: string, render: Render): Slot {
    const known = slots.get(name) ?? new WeakMap<Render, Slot>();
    const history = histories.get(name);
    const slot =
      known.get(render) ?? (history && isRewritten(name, render, history, editedId) ? history.slot : new Slot(render));
    slots.set(name, known.set(render, slot));
    return slot;
  }
  const given = Object.entries(components ?? {}) as [string, unknown][];
  const entries = given.map(([name, component]) => [
    name,
    isRender(component) ? slotFor(name, component).Component : component,
  ]);

  useLayoutEffect(() => {
    for (const [name, render] of Object.entries(components ?? {}) as [string, unknown][]) {
      const slot = isRender(render) && slots.get(name)?.get(render);
      if (!slot) continue;
      const before = histories.get(name);
      if (before?.hostRender === hostRender) continue;
      const habit =
        before && (before.slot.render === render ? 'stays' : before.habit === 'stays' ? undefined : 'changes');
      histories.set(name, { slot, habit, hostRender });
      if (slot.render === render) continue;
      slot.render = render;
      slot.notify();
    }
  }, [components, hostRender, histories, slots]);

  return useStable(components && (Object.fromEntries(entries) as Components));
}
