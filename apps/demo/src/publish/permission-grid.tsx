import type { Permission, Permissions } from '@formwork/client';
import { type ReactNode, useId, useState } from 'react';

export const EVERYONE = 'system.Everyone';
export const AUTHENTICATED = 'system.Authenticated';

const ROWS: Record<Permission, string> = {
  read_definition: 'See the form',
  create_record: 'Answer it',
  read_own_records: 'See their own answers',
  update_own_records: 'Edit their own answers',
  delete_own_records: 'Delete their own answers',
  read_all_records: 'See all answers',
  update_all_records: 'Edit all answers',
  delete_all_records: 'Delete all answers',
  update_definition: 'Change the form',
  delete_model: 'Delete the form',
  read_permissions: 'See these permissions',
  update_permissions: 'Change these permissions',
};

const nameOf = (who: string): string =>
  who === EVERYONE ? 'Everyone' : who === AUTHENTICATED ? 'Anyone with a token' : `${who.slice(0, 8)}…`;

interface Props {
  permissions: Permissions;
  /** Has no column, so that nobody locks themselves out. */
  self: string | undefined;
  onChange: (permissions: Permissions) => void;
}

export function PermissionGrid({ permissions, self, onChange }: Props): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState('');
  const [isRefused, setRefused] = useState(false);
  const columns = [...new Set([EVERYONE, AUTHENTICATED, ...Object.keys(permissions)])].filter((who) => who !== self);

  function toggle(who: string, permission: Permission): void {
    const held = permissions[who] ?? [];
    onChange({
      ...permissions,
      [who]: held.includes(permission) ? held.filter((other) => other !== permission) : [...held, permission],
    });
  }

  function add(): void {
    const who = typed.trim().toLowerCase();
    const isId = /^[0-9a-f]{64}$/.test(who);
    setRefused(!isId);
    if (!isId) return;
    onChange({ ...permissions, [who]: permissions[who] ?? [] });
    setTyped('');
  }

  return (
    <div className="stack">
      <div className="scroller">
        <table className="grid">
          <thead>
            <tr>
              <th scope="col">Who may…</th>
              {columns.map((who) => (
                <th key={who} scope="col">
                  {nameOf(who)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {(Object.entries(ROWS) as [Permission, string][]).map(([permission, label]) => (
              <tr key={permission}>
                <th scope="row">{label}</th>
                {columns.map((who) => (
                  <td key={who}>
                    <label>
                      <input
                        type="checkbox"
                        checked={permissions[who]?.includes(permission) ?? false}
                        onChange={() => toggle(who, permission)}
                      />
                      <span className="unseen">{`${nameOf(who)}: ${label}`}</span>
                    </label>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="copy-box">
        <label htmlFor={id}>Add someone by the id on their Token page</label>
        <input
          id={id}
          className="input"
          autoComplete="off"
          spellCheck={false}
          aria-invalid={isRefused}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && add()}
        />
        <button type="button" className="button" onClick={add}>
          Add
        </button>
        <output data-tone="bad">{isRefused && 'An id is 64 digits and letters from a to f'}</output>
      </div>
    </div>
  );
}
