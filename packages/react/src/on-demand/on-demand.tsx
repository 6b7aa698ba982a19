import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { MODULES, type Modules, preloaded } from './modules.ts';

const Waiting = (): ReactNode => <div className="formwork-waiting" aria-busy />;

/** A component from a module that loads on demand. If that fails, the next one to be shown tries again. */
export function onDemand<Name extends keyof Modules, Props extends object>(
  name: Name,
  pick: (module: Modules[Name]) => ComponentType<Props>,
  StandIn: ComponentType<Props> = Waiting,
): (props: Props) => ReactNode {
  const load = (): ComponentType<Props> =>
    lazy(async () => {
      try {
        return { default: pick((await MODULES[name]()) as Modules[Name]) };
      } catch (error) {
        // Not at once: React would take the new attempt for this one's, and never show the failure.
        setTimeout(() => (Loaded = load()), 500);
        throw error;
      }
    });
  let Loaded = load();

  return function OnDemand(props) {
    const module = preloaded[name];
    const Component = module ? pick(module) : Loaded;
    return (
      <Suspense fallback={<StandIn {...props} />}>
        <Component {...props} />
      </Suspense>
    );
  };
}
