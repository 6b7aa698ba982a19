// Formwork's fields inside the host's own react-hook-form.
import { Fields, fieldsResolver } from '@formwork/react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { FormProvider, useForm } from 'react-hook-form';

const details = {
  fields: [
    { name: 'age', type: 'int', min: 18 },
    { name: 'town', type: 'string' },
  ],
} as const;

function Profile() {
  const form = useForm({ resolver: fieldsResolver(details, { name: 'details' }) });
  const [shown, show] = useState('');
  return (
    <FormProvider {...form}>
      <form
        onSubmit={form.handleSubmit(({ nickname, details }) =>
          show([nickname, details.age.toFixed(1), details.town].join()),
        )}
      >
        <input aria-label="Nickname" {...form.register('nickname')} />
        <Fields definition={details} name="details" messages={{ required: '{label} is wanted' }} />
        <button type="button" onClick={() => form.setValue('details.town', 'Ayr')}>
          Use our town
        </button>
        <button>Save</button>
      </form>
      <output>{shown}</output>
    </FormProvider>
  );
}

createRoot(document.querySelector('main')!).render(<Profile />);
