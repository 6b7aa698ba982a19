import type { Permissions } from '@formwork/client';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { fillInPath, ROOT_URL } from '../addresses.ts';
import { type FormView, titleOf } from '../definitions.ts';
import { ConfirmButton } from '../page/confirm-button.tsx';
import { CopyBox } from '../page/copy-box.tsx';
import { isDenial, WhenLoaded } from '../page/status.tsx';
import { useAction } from '../page/use-action.tsx';
import { Access } from '../publish/access.tsx';
import { serverQuery } from '../session/queries.ts';
import { getSession } from '../session/session.ts';
import { forgetNote, type FormAccess, loadAccess, savePermissions } from './closing.ts';
import { Embed } from './embed.tsx';
import { OpenOrClose } from './open-or-close.tsx';
import { QrCode } from './qr-code.tsx';

interface SettingsProps extends FormAccess {
  model: string;
  self: string | undefined;
  onChange(this: void): void;
}

function Settings({ model, self, isClosed, permissions: saved, onChange }: SettingsProps): ReactNode {
  const [, navigate] = useLocation();
  const [permissions, setPermissions] = useState(saved);
  const [lastSaved, setLastSaved] = useState<Permissions>();
  const { run, isBusy, failure } = useAction();

  async function save(): Promise<void> {
    await savePermissions(await getSession(), model, permissions);
    setLastSaved(permissions);
    onChange();
  }

  async function remove(): Promise<void> {
    const session = await getSession();
    await session.client.deleteModel(model);
    if (isClosed) await forgetNote(session, model);
    navigate('/forms');
  }

  return (
    <section className="card stack" aria-label="Permissions">
      <Access {...{ permissions, self }} onChange={setPermissions} />
      {isClosed && <p className="muted">The form is closed, so those who may answer can do so once you open it.</p>}
      {failure}
      <div className="row">
        <button type="button" className="button" data-primary aria-busy={isBusy} onClick={() => run(save)}>
          Save permissions
        </button>
        <output className="grow" data-tone="good">
          {lastSaved === permissions && 'Saved'}
        </output>
        <ConfirmButton
          label="Delete the form"
          question="Delete this form and all its answers?"
          onConfirm={() => run(remove)}
        />
      </div>
    </section>
  );
}

export function Share({ model, spec }: FormView): ReactNode {
  const link = ROOT_URL + fillInPath(model);
  const loaded = useQuery(
    serverQuery(['access', model], async () => {
      const session = await getSession();
      return { ...(await loadAccess(session, model)), model, self: session.id };
    }),
  );
  return (
    <div className="share">
      <div className="stack">
        <section className="card stack" aria-label="Link">
          <CopyBox label="Link to the form" text={link} />
          <QrCode text={link} fileName={`${titleOf(spec)} QR code`} />
        </section>
        {!isDenial(loaded.error) && (
          <WhenLoaded query={loaded}>
            {(access) => (
              <>
                <OpenOrClose {...access} onChange={() => void loaded.refetch()} />
                <Settings {...access} onChange={() => void loaded.refetch()} />
              </>
            )}
          </WhenLoaded>
        )}
      </div>
      <Embed model={model} spec={spec} />
    </div>
  );
}
