// Where the answers go: to a model on a Formwork server, or to any address that takes JSON.
import type { FileStore, Source } from '@formwork/spec';
import { type Addresses, type Model, modelAt } from './addresses.ts';
import type { Outcome } from './outcome.ts';

export interface Destination {
  send?(this: void, values: object): Promise<Outcome>;
  files?: FileStore;
  source?: Source;
}

async function post(action: string, values: object): Promise<Outcome> {
  const headers = { 'Content-Type': 'application/json', Accept: 'application/json' };
  const response = await fetch(action, { method: 'POST', headers, body: JSON.stringify(values) });
  if (response.ok) return 'element_thanks';
  const { issues } = ((await response.json().catch(() => undefined)) ?? {}) as { issues?: unknown };
  if (Array.isArray(issues) && issues.length > 0) return { issues };
  throw new Error(`${action} answered ${response.status}`);
}

export async function destinationOf({ src, action }: Addresses): Promise<Destination> {
  const [target, origin] = [modelAt(action), modelAt(src)];
  const plain = { send: action === undefined ? undefined : (values: object) => post(action, values) };
  if (!target && !origin) return plain;
  const { recordsOf, sourceOf } = await import('./server.ts');
  return { ...(target ? recordsOf(target) : plain), source: sourceOf(origin ?? (target as Model)) };
}
