import type { Permissions } from '@formwork/client';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { fillInPath } from '../addresses.ts';
import type { FormView } from '../definitions.ts';
import { ConfirmButton } from '../page/confirm-button.tsx';
import { CopyBox } from '../page/copy-box.tsx';
import { isDenial, WhenLoaded } from '../page/status.tsx';
import { useAction } from '../page/use-action.tsx';
import { useLoaded } from '../page/use-loaded.ts';
import { Access } from '../publish/access.tsx';
import { getClient, getSession } from '../session/session.ts';

function Settings({ model, self, saved }: { model: string; self: string | undefined; saved: Permissions }): ReactNode {
  const [, navigate] = useLocation();
  const [permissions, setPermissions] = useState(saved);
  const [lastSaved, setLastSaved] = useState<Permissions>();
  const { run, isBusy, failure } = useAction();

  async function save(): Promise<void> {
    await (await getClient()).putPermissions(model, permissions);
    setLastSaved(permissions);
  }

  async function remove(): Promise<void> {
    await (await getClient()).deleteModel(model);
    navigate('/forms');
  }

  return (
    <section className="card stack" aria-label="Permissions">
      <Access {...{ permissions, self }} onChange={setPermissions} />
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

export function Share({ model }: FormView): ReactNode {
  const loaded = useLoaded(model, async (client, signal) => ({
    saved: await client.getPermissions(model, { signal }),
    self: (await getSession()).id,
  }));
  return (
    <div className="stack narrow">
      <section className="card" aria-label="Link">
        <CopyBox label="Link to the form" text={location.origin + fillInPath(model)} />
      </section>
      {!isDenial(loaded.error) && (
        <WhenLoaded loaded={loaded}>{(settings) => <Settings model={model} {...settings} />}</WhenLoaded>
      )}
    </div>
  );
}
