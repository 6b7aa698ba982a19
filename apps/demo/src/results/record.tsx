import type { Client } from '@formwork/client';
import { Form } from '@formwork/react';
import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { formPath } from '../addresses.ts';
import { type FormView, PLUGINS } from '../definitions.ts';
import { ConfirmButton } from '../page/confirm-button.tsx';
import { isAllowed, reasonOf, statusOf, WhenLoaded } from '../page/status.tsx';
import { useAction } from '../page/use-action.tsx';
import { useLoaded } from '../page/use-loaded.ts';
import { getClient, serverSourceFor } from '../session/session.ts';

type Props = FormView & { id: string };

async function loadRecord(
  client: Client,
  { model, id }: Props,
  signal: AbortSignal,
): Promise<{ values: object; etag: string }> {
  const { value, etag } = await client.getRecord(model, id, { signal });
  const { id: _, ...values } = value;
  return { values, etag };
}

export function ViewRecord(props: Props): ReactNode {
  const { model, id, spec } = props;
  const [, navigate] = useLocation();
  const loaded = useLoaded(id, async (client, signal) => {
    const dryRun = { validateOnly: true, signal };
    const [record, mayEdit, mayDelete] = await Promise.all([
      loadRecord(client, props, signal),
      isAllowed(client.patchRecord(model, id, {}, dryRun)),
      isAllowed(client.deleteRecord(model, id, dryRun)),
    ]);
    return { ...record, mayEdit, mayDelete };
  });
  const { run, failure } = useAction((error) =>
    statusOf(error) === 412
      ? 'Someone else changed this answer since you opened it, so it was not deleted. Here is their version.'
      : reasonOf(error),
  );

  async function remove(ifMatch: string): Promise<void> {
    try {
      await (await getClient()).deleteRecord(model, id, { ifMatch });
    } catch (error) {
      loaded.reload();
      throw error;
    }
    navigate(formPath(model));
  }

  return (
    <WhenLoaded loaded={loaded}>
      {({ values, etag, mayEdit, mayDelete }) => (
        <div className="card stack narrow record">
          <div className="row">
            <h2 className="grow">Answer</h2>
            {mayEdit && (
              <Link href={formPath(model, 'records', id, 'edit')} className="button">
                Edit
              </Link>
            )}
            {mayDelete && (
              <ConfirmButton label="Delete" question="Delete this answer?" onConfirm={() => run(() => remove(etag))} />
            )}
          </div>
          {failure}
          <Form definition={spec} plugins={PLUGINS} source={serverSourceFor(model)} defaultValues={values} readOnly />
        </div>
      )}
    </WhenLoaded>
  );
}

export function EditRecord(props: Props): ReactNode {
  const { model, id, spec } = props;
  const [, navigate] = useLocation();
  const loaded = useLoaded(id, (client, signal) => loadRecord(client, props, signal));
  const [theirs, setTheirs] = useState<{ values: object; etag: string }>();

  async function save(values: object, etag: string): Promise<unknown> {
    const client = await getClient();
    try {
      await client.putRecord(model, id, values, { ifMatch: theirs?.etag ?? etag });
      return navigate(formPath(model, 'records', id));
    } catch (error) {
      if (statusOf(error) === 400) throw error;
      if (statusOf(error) !== 412) return { issues: [{ message: reasonOf(error) }] };
    }
    const current = await loadRecord(client, props, new AbortController().signal).catch(() => undefined);
    setTheirs(current);
    const message = current
      ? 'Someone else changed this answer while you were editing it, so yours was not saved. Their version is below. Save again to replace it with yours.'
      : 'Someone else deleted this answer while you were editing it, so yours was not saved.';
    return { issues: [{ message }] };
  }

  const common = { definition: spec, plugins: PLUGINS, source: serverSourceFor(model) };
  return (
    <WhenLoaded loaded={loaded}>
      {({ values, etag }) => (
        <div className="stack narrow record">
          <div className="card stack">
            <div className="row">
              <h2 className="grow">Edit the answer</h2>
              <Link href={formPath(model, 'records', id)} className="button">
                Cancel
              </Link>
            </div>
            <Form
              {...common}
              defaultValues={values}
              messages={{ submit: 'Save' }}
              onSubmit={(edited) => save(edited, etag)}
            />
          </div>
          {theirs && (
            <section className="card stack" aria-label="Their version">
              <h2>Their version</h2>
              <Form {...common} defaultValues={theirs.values} readOnly />
            </section>
          )}
        </div>
      )}
    </WhenLoaded>
  );
}
