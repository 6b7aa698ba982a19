import type { ValuesOf } from '@formwork/spec';

export const definition = {
  title: 'Booking',
  fields: [
    { name: 'name', type: 'string' },
    { name: 'email', type: 'email' },
    { name: 'arrival', type: 'date', min: 'today', default: 'today' },
    { name: 'notes', type: 'text', required: false },
  ],
} as const;

export type Booking = ValuesOf<typeof definition> & { id: string; savedAt: string };
