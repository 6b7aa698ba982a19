import { Form } from '@formwork/react';
import '@formwork/react/styles.css';
import { createRoot } from 'react-dom/client';

const options = new URLSearchParams(location.search);
// Hints that wrap make the fields taller than any estimate.
const field = (name, label) => ({ name, label, type: 'text', required: true, hint: 'A long hint. '.repeat(30) });
const eighty = Array.from({ length: 80 }, (_, n) => n + 1);
const props = options.has('rows')
  ? {
      definition: [{ name: 'rows', type: 'list', item: { type: 'object', fields: [field('note', 'Note')] } }],
      defaultValues: { rows: eighty.map((n) => (n === 61 ? { note: '' } : { note: 'x' })) },
    }
  : {
      definition: eighty.map((n) => field(`f${n}`, `Field ${n}`)),
      defaultValues: Object.fromEntries(eighty.filter((n) => n !== 61).map((n) => [`f${n}`, 'x'])),
    };

if (options.has('smooth')) document.documentElement.style.scrollBehavior = 'smooth';
const content = (
  <>
    <header style={{ position: 'sticky', top: 0, zIndex: 1, height: 100, background: 'silver' }}>Header</header>
    <Form {...props} onSubmit={() => {}} />
  </>
);
createRoot(document.getElementById('root')).render(
  options.has('dialog') ? (
    <dialog ref={(dialog) => dialog?.showModal()} style={{ height: 400, scrollBehavior: 'smooth' }}>
      {content}
    </dialog>
  ) : (
    content
  ),
);
