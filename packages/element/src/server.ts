import { ClientError, createClient } from '@formwork/client';
import type { FileStore, Source } from '@formwork/spec';
import type { Model } from './addresses.ts';
import type { Outcome } from './outcome.ts';

export const sourceOf = ({ url, id }: Model): Source => createClient({ url }).sourceFor(id);

function outcomeOf(error: unknown): Outcome {
  const status = error instanceof ClientError ? error.status : 0;
  if (status === 422) return 'element_sent_before';
  if ([401, 403, 404].includes(status)) return 'element_closed';
  throw error;
}

/** For one answer. All of its attempts have one key, since one that seemed to fail may have arrived. */
export function recordsOf({ url, id }: Model): {
  send(this: void, values: object): Promise<Outcome>;
  files: FileStore;
} {
  const client = createClient({ url });
  const idempotencyKey = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return {
    send: (values) => client.createRecord(id, values, { idempotencyKey }).then(() => 'element_thanks', outcomeOf),
    files: client.files(id),
  };
}
