import { useRef } from 'react';
import { useLayoutEffect } from '../../hooks/use-layout-effect.ts';
import { isSame } from '../../state/data.ts';
import type { Saves } from '../../state/saves.ts';
import type { Steps } from '../../state/steps.ts';
import type { FormStore } from '../../state/store.ts';
import type { FormProps } from '../props.ts';

interface Latest {
  readonly current: FormProps;
}

/** As `setValue` takes it. A JSON Schema's fields have steps of their own, such as `$value`, that its record lacks. */
const nameOfChanged = ({ changed, spec }: FormStore): string | undefined =>
  changed?.path.filter((key) => !spec.adapter || !String(key).startsWith('$')).join('.') || undefined;

export function useChangeEvents(store: FormStore, saves: Saves, latest: Latest): void {
  useLayoutEffect(() => {
    let beingTold: unknown;
    return store.values.listen(() => {
      const { onChange } = latest.current;
      if (!onChange) return;
      const [values, outer] = [store.getValues(), beingTold];
      // A handler that sets a value is not called again for the same answers, which would never end.
      if (isSame(values, outer)) return;
      saves.note(values);
      beingTold = values;
      try {
        onChange(values as never, { name: nameOfChanged(store) });
      } finally {
        beingTold = outer;
      }
    });
  }, [store, saves, latest]);
}

export function useStepEvents({ values }: FormStore, steps: Steps | undefined, latest: Latest): void {
  const told = useRef<number>(undefined);
  useLayoutEffect(() => {
    if (!steps) return undefined;
    const tell = (): void => {
      const [before, { index }] = [told.current, steps];
      told.current = index;
      if (before !== undefined && before !== index) latest.current.onStepChange?.(index);
    };
    tell();
    // An answer may hide the step.
    const stops = [steps.listen(tell), values.listen(tell)];
    return () => stops.forEach((stop) => stop());
  }, [values, steps, latest]);
}
