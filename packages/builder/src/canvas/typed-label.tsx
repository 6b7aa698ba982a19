import { type Context, createContext, type ReactNode, useContext, useSyncExternalStore } from 'react';
import { useTools } from '../state/context.ts';

/** True in the selected card, if it shows its label as it is written. */
export const FollowsTyping: Context<boolean> = createContext(false);

const never = () => (): void => {};

/** A card's label. It alone renders for each key of a label that is being typed, and the rest follows at a pause. */
export function TypedLabel({ children }: { children: ReactNode }): ReactNode {
  const { editor } = useTools();
  const follows = useContext(FollowsTyping);
  const read = (): string | undefined => (follows ? editor.typedLabel : undefined);
  return useSyncExternalStore(follows ? editor.watchLabel : never, read, read) ?? children;
}
