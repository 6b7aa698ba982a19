import { type ComponentType, lazy, type ReactNode, Suspense, useEffect, useRef } from 'react';
import { useFormInternals, useFormTools } from './context.ts';
import { useLayoutEffect } from './use-layout-effect.ts';

export function Loading(): ReactNode {
  const { Notice } = useFormTools().components;
  return <Notice tone="loading">{null}</Notice>;
}

function Arrival({ onArrive }: { onArrive: { current: (() => void) | undefined } }): ReactNode {
  useEffect(() => onArrive.current?.(), [onArrive]);
  return null;
}

/** A module that a browser fetches when it is first needed. */
export class LazyModule<Module> {
  readonly #import: () => Promise<Module>;
  #provided: Module | undefined;
  /** What `read` throws: the promise of the module, or why it did not come. */
  #awaited: unknown;

  constructor(importModule: () => Promise<Module>) {
    this.#import = importModule;
  }

  /** For a server, where it must be there from the start. */
  provide(module: Module): void {
    this.#provided = module;
  }

  get provided(): Module | undefined {
    return this.#provided;
  }

  load(): Promise<Module> {
    return this.#provided ? Promise.resolve(this.#provided) : this.#import();
  }

  /** For a render, which suspends until the module is there. */
  read(): Module {
    if (this.#provided) return this.#provided;
    throw (this.#awaited ??= this.#import().then(
      (module) => this.provide(module),
      (error: unknown) => {
        this.#awaited = error;
        setTimeout(() => (this.#awaited = undefined), 500);
      },
    ));
  }

  /** One of its components. If loading fails, the next one to be shown tries again. */
  component<Props extends object>(
    pick: (module: Module) => ComponentType<Props>,
    StandIn: ComponentType<Props> = Loading,
  ): (props: Props) => ReactNode {
    const attempt = (): ComponentType<Props> =>
      lazy(async () => {
        try {
          return { default: pick(await this.load()) };
        } catch (error) {
          // Not at once: React would take the new attempt for this one's, and never show the failure.
          setTimeout(() => (Loaded = attempt()), 500);
          throw error;
        }
      });
    let Loaded = attempt();
    const current = (): ComponentType<Props> => (this.#provided ? pick(this.#provided) : Loaded);
    return function OnDemand(props) {
      const Component = current();
      const { loadingParts } = useFormInternals();
      const arrive = useRef<() => void>(undefined);
      useLayoutEffect(() => (arrive.current = loadingParts.expect()), [loadingParts]);
      return (
        <Suspense fallback={<StandIn {...props} />}>
          <Component {...props} />
          <Arrival onArrive={arrive} />
        </Suspense>
      );
    };
  }
}
