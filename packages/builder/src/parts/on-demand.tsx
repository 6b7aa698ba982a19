import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { useTools } from '../state/context.ts';

export type OnDemand<Props> = ((props: Props & { fallback?: ReactNode }) => ReactNode) & { preload(this: void): void };

/** A part that loads when it is needed. Unlike `lazy`, it shows the moment that it arrives, and a failure can be retried. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): OnDemand<Props> {
  let loaded: { default: ComponentType<Props> } | undefined;
  const start = async (): Promise<typeof loaded> => (loaded ??= await load());

  function Part(props: Props & { fallback?: ReactNode }): ReactNode {
    const { say } = useTools();
    const [module, setModule] = useState(loaded);
    const [hasFailed, setFailed] = useState(false);
    useEffect(() => {
      if (!module && !hasFailed) start().then(setModule, () => setFailed(true));
    }, [module, hasFailed]);
    if (module) return <module.default {...props} />;
    if (!hasFailed) return props.fallback;
    return (
      <div className="formwork-failure formwork-builder-failure">
        <span role="alert">{say('part_failed')}</span>
        <button type="button" className="formwork-button" onClick={() => setFailed(false)}>
          {say('retry')}
        </button>
      </div>
    );
  }
  return Object.assign(Part, { preload: () => void start().catch(() => {}) });
}
