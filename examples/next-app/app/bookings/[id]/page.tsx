import { Form } from '@formwork/react';
import { notFound } from 'next/navigation';
import { connection } from 'next/server';
import { type ReactNode, Suspense } from 'react';
import { updateBooking } from '../../actions';
import { bookings } from '../../bookings';
import { definition } from '../../definition';

interface Props {
  params: Promise<{ id: string }>;
}

async function Editor({ params }: Props): Promise<ReactNode> {
  await connection();
  const { id } = await params;
  const booking = bookings.get(id) ?? notFound();
  return (
    <>
      <Form definition={definition} defaultValues={booking} onSubmit={updateBooking.bind(null, id)} />
      <output>Saved at {booking.savedAt}</output>
    </>
  );
}

export default function EditBooking(props: Props): ReactNode {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <Editor {...props} />
    </Suspense>
  );
}
