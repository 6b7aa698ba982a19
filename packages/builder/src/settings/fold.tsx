import { type Context, createContext, type ReactNode, useContext } from 'react';
import { useTools } from '../state/context.ts';

type Folds = [open: Readonly<Record<string, boolean>>, setOpen: (open: Folds[0]) => void];

/** What the author has opened or closed, which stays so from field to field. */
export const FoldsContext: Context<Folds> = createContext<Folds>([{}, () => {}]);

export function Fold({
  code,
  startsOpen,
  children,
}: {
  code: string;
  startsOpen: boolean;
  children: ReactNode;
}): ReactNode {
  const { say } = useTools();
  const [open, setOpen] = useContext(FoldsContext);
  const isOpen = open[code] ?? startsOpen;
  return (
    <div className="formwork-builder-fold">
      <button
        type="button"
        className="formwork-disclosure"
        aria-expanded={isOpen}
        onClick={() => setOpen({ ...open, [code]: !isOpen })}
      >
        {say(code)}
      </button>
      {isOpen && <div>{children}</div>}
    </div>
  );
}
