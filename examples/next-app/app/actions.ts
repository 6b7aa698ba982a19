'use server';

import { type Issue, parseDefinition, validate } from '@formwork/spec';
import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { bookings } from './bookings';
import { definition } from './definition';

const spec = parseDefinition(definition);

type Refusal = { issues: Issue[] } | undefined;

/** Anyone can call an action with anything, so it checks the values again. */
function store(id: string, values: unknown): Refusal {
  // The earliest day that is today anywhere, for `min`. A `max` would need the visitor's own zone.
  const result = validate(spec, values, { timeZone: 'Etc/GMT+12' });
  if (!result.ok) return { issues: result.issues };
  const email = result.value.email.toLowerCase();
  if ([...bookings.values()].some((other) => other.id !== id && other.email === email))
    return { issues: [{ path: ['email'], code: 'taken', message: 'There is already a booking for this address' }] };
  bookings.set(id, { ...result.value, email, id, savedAt: new Date().toISOString() });
  return undefined;
}

export async function createBooking(values: unknown): Promise<Refusal> {
  const id = crypto.randomUUID();
  return store(id, values) ?? redirect(`/bookings/${id}`);
}

export async function updateBooking(id: string, values: unknown): Promise<Refusal> {
  // Your app would check here that this user may change this booking.
  if (!bookings.has(id)) throw new Error('There is no such booking');
  const refusal = store(id, values);
  if (!refusal) revalidatePath(`/bookings/${id}`);
  return refusal;
}
