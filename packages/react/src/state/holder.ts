import type { Path } from '@formwork/spec';
import { get, type SetValueConfig, type UseFormReturn } from 'react-hook-form';
import type { Values } from './data.ts';
import { formName } from './names.ts';

/** Keeps the draft of a form. */
export interface Holder {
  get(path: Path): unknown;
  set(path: Path, draft: unknown): void;
  /** Tells of changes that did not come through `set`. */
  follow(listener: () => void): () => void;
}

const partOf = (draft: unknown, path: Path): unknown => (path.length > 0 ? get(draft, formName(path)) : draft);

/** A draft that is only read. */
export const fixedHolder = (draft: unknown): Holder => ({
  get: (path) => partOf(draft, path),
  set() {},
  follow: () => () => {},
});

/** A draft in react-hook-form: all its values, or those under `prefix`. */
export function formHolder(
  form: Pick<UseFormReturn, 'getValues' | 'setValue' | 'reset' | 'subscribe'>,
  prefix?: string,
  config?: (name: string) => SetValueConfig,
): Holder {
  const nameOf = (path: Path): string => [prefix, formName(path)].filter(Boolean).join('.');
  let subscribe: (() => () => void) | undefined;
  let unsubscribe: (() => void) | undefined;
  return {
    get(path) {
      const name = nameOf(path);
      return name ? (form.getValues(name) as unknown) : form.getValues();
    },
    set(path, draft) {
      const name = nameOf(path);
      // For a subscriber, react-hook-form copies every value on every change; this one already knows.
      unsubscribe?.();
      if (name) form.setValue(name, draft ?? null, config?.(name));
      else form.reset((draft ?? {}) as Values);
      unsubscribe = subscribe?.();
    },
    follow(callback) {
      subscribe = () => form.subscribe({ formState: { values: true }, callback });
      unsubscribe = subscribe();
      return () => {
        unsubscribe?.();
        subscribe = unsubscribe = undefined;
      };
    },
  };
}
