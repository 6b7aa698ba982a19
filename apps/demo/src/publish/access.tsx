import { type Permissions, presets } from '@formwork/client';
import { type ComponentProps, type ReactNode, useId } from 'react';
import { EVERYONE, PermissionGrid } from './permission-grid.tsx';

const CHOICES = [
  ['poll', 'Poll', 'Anyone with the link can answer. Only you see the answers.'],
  ['privateList', 'Private list', 'People see, edit and delete their own answers. You see them all.'],
  ['pad', 'Pad', 'Everyone sees, edits and deletes all the answers.'],
] as const;

export const withPreset = (permissions: Permissions, preset: keyof typeof presets): Permissions => ({
  ...permissions,
  [EVERYONE]: [...presets[preset].Everyone],
});

/** Three presets, and the grid that they fill in. */
export function Access(props: ComponentProps<typeof PermissionGrid>): ReactNode {
  const { permissions, onChange } = props;
  const name = useId();
  const held = (permissions[EVERYONE] ?? []).toSorted().join();
  return (
    <>
      <fieldset className="presets">
        <legend>Who can do what?</legend>
        {CHOICES.map(([preset, title, detail]) => (
          <label key={preset}>
            <input
              type="radio"
              name={name}
              checked={presets[preset].Everyone.toSorted().join() === held}
              onChange={() => onChange(withPreset(permissions, preset))}
            />
            <strong>{title}</strong> <span className="muted">{detail}</span>
          </label>
        ))}
      </fieldset>
      {held.includes('_own_') && (
        <p className="muted">An answer sent to the API without a token counts as everyone’s own.</p>
      )}
      <details>
        <summary>Edit the permissions one by one</summary>
        <PermissionGrid {...props} />
      </details>
    </>
  );
}
