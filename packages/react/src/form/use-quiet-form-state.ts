import { useState } from 'react';
import type { FieldValues, FormState } from 'react-hook-form';

type State = FormState<FieldValues>;

/**
 * react-hook-form makes a new `formState` whenever rows change, and React then searches every field for readers of
 * the context. So until something reads it, the context gets one stand-in that stays the same.
 */
export function useQuietFormState(formState: State): State {
  const [choose] = useState(() => {
    let latest = formState;
    let isRead = false;
    const read = (): State => ((isRead = true), latest);
    const standIn = new Proxy({} as State, {
      get: (_, key): unknown => Reflect.get(read(), key),
      has: (_, key) => key in read(),
      ownKeys: () => Reflect.ownKeys(read()),
      getOwnPropertyDescriptor(_, key) {
        const found = Reflect.getOwnPropertyDescriptor(read(), key);
        return found && { ...found, configurable: true };
      },
    });
    return (current: State): State => ((latest = current), isRead ? current : standIn);
  });
  return choose(formState);
}
