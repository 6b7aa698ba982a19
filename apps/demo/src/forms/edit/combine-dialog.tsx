import { type ReactNode, useState } from 'react';
import { Dialog } from './dialog.tsx';
import { merge, type Side } from './merge.ts';

interface Props {
  versions: Record<'base' | Side, unknown>;
  onCombine: (merged: unknown) => void;
  onClose: () => void;
}

const SIDES = [
  ['theirs', 'Theirs'],
  ['mine', 'Yours'],
] as const;

const show = (value: unknown): string =>
  value === undefined ? 'Removed' : typeof value === 'string' ? value : JSON.stringify(value);

export function CombineDialog({ versions, onCombine, onClose }: Props): ReactNode {
  const [picks, setPicks] = useState<Record<string, Side>>({});
  const { merged, clashes } = merge(versions, picks);
  const description =
    clashes.length > 0
      ? 'Your changes are not saved yet. Where you both changed the same thing, choose which to keep. All else is kept from both.'
      : 'Your changes are not saved yet. You changed different things, so both can be kept.';
  const action = (
    <button type="submit" form="clashes" className="button" data-primary>
      Combine the changes
    </button>
  );
  return (
    <Dialog title="Someone else changed this form" description={description} onClose={onClose} action={action}>
      <form
        id="clashes"
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onCombine(merged);
        }}
      >
        {clashes.map((clash) => (
          <fieldset key={clash.id} className="presets clash">
            <legend>{clash.place.join(' › ') || 'The whole form'}</legend>
            {SIDES.map(([side, name]) => (
              <label key={side}>
                <input
                  type="radio"
                  name={clash.id}
                  required
                  checked={picks[clash.id] === side}
                  onChange={() => setPicks({ ...picks, [clash.id]: side })}
                />
                {name}
                <span className="muted">{show(clash[side])}</span>
              </label>
            ))}
          </fieldset>
        ))}
      </form>
    </Dialog>
  );
}
