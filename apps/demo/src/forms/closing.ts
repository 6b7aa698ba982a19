// A form is closed when nobody may answer it. Who could before is noted on the server, in a private model of its
// owner's, so that it opens to the same people from any browser that has the owner's token.
import { type Client, ClientError, type Permission, type Permissions } from '@formwork/client';
import { isDenial, statusOf } from '../page/status.tsx';
import type { Session } from '../session/session.ts';

const NOTES = {
  title: 'Closed forms',
  description: 'Who could answer each form before it was closed',
  fields: [{ name: 'answerers', type: 'list', item: { type: 'string' } }],
};

export const notesModelOf = (self: string): string => `closed-forms-${self}`;

export interface FormAccess {
  isClosed: boolean;
  /** As they are while the form is open. */
  permissions: Permissions;
  /** It is closed, and there is no note of who could answer, so it would open to those who can see it. */
  isGuess?: boolean;
}

const holdersOf = (permissions: Permissions, permission: Permission): string[] =>
  Object.keys(permissions).filter((who) => permissions[who]?.includes(permission));

export const answerersOf = (permissions: Permissions): string[] => holdersOf(permissions, 'create_record');

/** Anyone could have made a model of that id first. It counts only if nobody else has a hand in it. */
async function hasNotes(client: Client, self: string): Promise<boolean> {
  return Object.keys(await client.getPermissions(notesModelOf(self))).join() === self;
}

const isAbsent = (error: unknown): boolean => isDenial(error) || statusOf(error) === 404;

async function readNote({ client, id: self }: Session, model: string): Promise<string[] | undefined> {
  try {
    if (!self || !(await hasNotes(client, self))) return undefined;
    return (await client.getRecord<{ answerers?: string[] }>(notesModelOf(self), model)).value.answerers;
  } catch (error) {
    if (isAbsent(error)) return undefined;
    throw error;
  }
}

/** Someone who may not make models can still close a form. */
async function writeNote({ client, id: self }: Session, model: string, answerers: string[]): Promise<void> {
  if (!self) return;
  try {
    await client.putDefinition(notesModelOf(self), NOTES);
    if (await hasNotes(client, self)) await client.putRecord(notesModelOf(self), model, { answerers });
  } catch (error) {
    if (!isDenial(error)) throw error;
  }
}

export async function forgetNote({ client, id: self }: Session, model: string): Promise<void> {
  // One that stays behind is replaced when the form is next closed.
  if (self) await client.deleteRecord(notesModelOf(self), model).catch(() => {});
}

export async function loadAccess(session: Session, model: string): Promise<FormAccess> {
  const saved = await session.client.getPermissions(model);
  if (answerersOf(saved).length > 0) return { isClosed: false, permissions: saved };
  const noted = await readNote(session, model);
  const permissions = { ...saved };
  for (const who of noted ?? holdersOf(saved, 'read_definition'))
    permissions[who] = [...(saved[who] ?? []), 'create_record'];
  return { isClosed: true, permissions, isGuess: !noted };
}

export async function closeForm(session: Session, model: string): Promise<void> {
  const answerers = answerersOf(await session.client.getPermissions(model));
  if (answerers.length === 0) return;
  await writeNote(session, model, answerers);
  await session.client.patchPermissions(model, Object.fromEntries(answerers.map((who) => [who, ['-create_record']])));
}

export async function openForm(session: Session, model: string): Promise<void> {
  const { isClosed, permissions } = await loadAccess(session, model);
  if (!isClosed) return;
  const edits = answerersOf(permissions).map((who) => [who, ['create_record']] as const);
  try {
    await session.client.patchPermissions(model, Object.fromEntries(edits));
  } catch (error) {
    // The server names those whose token has been deleted meanwhile.
    const unknown = error instanceof ClientError && error.status === 400 ? error.errors.map(({ name }) => name) : [];
    if (unknown.length === 0) throw error;
    await session.client.patchPermissions(model, Object.fromEntries(edits.filter(([who]) => !unknown.includes(who))));
  }
  await forgetNote(session, model);
}

/** A closed form stays closed, and will open to those whom `permissions` let answer. */
export async function savePermissions(session: Session, model: string, permissions: Permissions): Promise<void> {
  const { client } = session;
  const isClosed = answerersOf(await client.getPermissions(model)).length === 0;
  if (!isClosed) {
    await client.putPermissions(model, permissions);
    return;
  }
  await writeNote(session, model, answerersOf(permissions));
  const held = Object.entries(permissions).map(
    ([who, all]) => [who, all.filter((one) => one !== 'create_record')] as const,
  );
  await client.putPermissions(model, Object.fromEntries(held.filter(([, all]) => all.length > 0)));
}
