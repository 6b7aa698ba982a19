// In place of a database. It is on `globalThis` because Next.js may load a module more than once.
import type { Booking } from './definition';

export const bookings = ((globalThis as { bookings?: Map<string, Booking> }).bookings ??= new Map<string, Booking>());
