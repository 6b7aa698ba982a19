import { Form } from '@formwork/react';
import type { ReactNode } from 'react';
import { createBooking } from './actions';
import { definition } from './definition';

export default function NewBooking(): ReactNode {
  return <Form definition={definition} draftKey="booking" onSubmit={createBooking} />;
}
