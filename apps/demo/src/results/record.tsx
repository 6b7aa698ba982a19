import type { Client, RecordWithMeta } from '@formwork/client';
import { isJsonSchema } from '@formwork/json-schema';
import { type FileStore, Form } from '@formwork/react';
import type { FormSpec } from '@formwork/spec';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { formPath } from '../addresses.ts';
import { type ResultsView, PLUGINS } from '../definitions.ts';
import { ConfirmButton } from '../page/confirm-button.tsx';
import { isAllowed, reasonOf, statusOf, WhenLoaded } from '../page/status.tsx';
import { useAction } from '../page/use-action.tsx';
import { serverQuery } from '../session/queries.ts';
import { getClient, serverSourceFor } from '../session/session.ts';
import { useAddress } from './filter/address.ts';
import { Time } from './time.tsx';

type Props = ResultsView & { id: string };

interface LoadedRecord extends RecordWithMeta {
  etag: string;
  files: FileStore;
}

async function loadRecord(client: Client, { model, id }: Props, signal: AbortSignal): Promise<LoadedRecord> {
  const { value, etag } = await client.getRecord(model, id, { meta: true, signal });
  return { ...value, etag, files: client.files(model) };
}

export function ViewRecord(props: Props): ReactNode {
  const { model, id, spec } = props;
  const [, navigate] = useLocation();
  const { get, searchWith } = useAddress();
  const isFromMap = get('from') === 'map';
  const back = (isFromMap ? formPath(model, 'map') : formPath(model)) + searchWith({ from: '' });
  const loaded = useQuery(
    serverQuery(['record and rights', model, id], async (client, signal) => {
      const dryRun = { validateOnly: true, signal };
      const [record, mayEdit, mayDelete] = await Promise.all([
        loadRecord(client, props, signal),
        isAllowed(client.patchRecord(model, id, {}, dryRun)),
        isAllowed(client.deleteRecord(model, id, dryRun)),
      ]);
      return { ...record, mayEdit, mayDelete };
    }),
  );
  const { run, failure } = useAction((error) =>
    statusOf(error) === 412
      ? 'Someone else changed this answer since you opened it, so it was not deleted. Here is their version.'
      : reasonOf(error),
  );

  async function remove(ifMatch: string): Promise<void> {
    try {
      await (await getClient()).deleteRecord(model, id, { ifMatch });
    } catch (error) {
      void loaded.refetch();
      throw error;
    }
    navigate(back);
  }

  return (
    <WhenLoaded query={loaded}>
      {({ values, created, updated, etag, files, mayEdit, mayDelete }) => (
        <div className="stack narrow record">
          <Link href={back} className="back">
            {isFromMap ? 'Back to the map' : 'Back to the answers'}
          </Link>
          <div className="card stack">
            <div className="row">
              <div className="grow">
                <h2>Answer</h2>
                <p className="muted record-times">
                  <span>
                    Received: <Time value={created} />
                  </span>
                  {updated && updated !== created && (
                    <span>
                      Changed: <Time value={updated} />
                    </span>
                  )}
                </p>
              </div>
              {mayEdit && (
                <Link href={formPath(model, 'records', id, 'edit') + searchWith()} className="button">
                  Edit
                </Link>
              )}
              {mayDelete && (
                <ConfirmButton
                  label="Delete"
                  question="Delete this answer?"
                  onConfirm={() => run(() => remove(etag))}
                />
              )}
            </div>
            {failure}
            <Form
              definition={spec}
              plugins={PLUGINS}
              source={serverSourceFor(model)}
              files={files}
              defaultValues={values}
              readOnly
            />
          </div>
        </div>
      )}
    </WhenLoaded>
  );
}

/** Every field, with `null` for those that were emptied. */
function asPatch({ root }: FormSpec, values: object): object {
  const given = new Map(Object.entries(values));
  return Object.fromEntries(Array.from(root.scope.members.keys(), (name) => [name, given.get(name) ?? null]));
}

export function EditRecord(props: Props): ReactNode {
  const { model, id, spec } = props;
  const [, navigate] = useLocation();
  const loaded = useQuery(serverQuery(['record', model, id], (client, signal) => loadRecord(client, props, signal)));
  const [theirs, setTheirs] = useState<LoadedRecord>();
  const back = formPath(model, 'records', id) + useAddress().searchWith();

  async function save(values: object, etag: string): Promise<unknown> {
    const client = await getClient();
    try {
      const options = { ifMatch: theirs?.etag ?? etag };
      // A PUT would drop the values of fields that have left the form. Under a JSON Schema, the form sends those back.
      if (isJsonSchema(props.definition)) await client.putRecord(model, id, values, options);
      else await client.patchRecord(model, id, asPatch(spec, values), options);
      return navigate(back);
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

  const common = { definition: spec, plugins: PLUGINS, source: serverSourceFor(model), files: loaded.data?.files };
  return (
    <WhenLoaded query={loaded}>
      {({ values, etag }) => (
        <div className="stack narrow record">
          <div className="card stack">
            <div className="row">
              <h2 className="grow">Edit the answer</h2>
              <Link href={back} className="button">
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
