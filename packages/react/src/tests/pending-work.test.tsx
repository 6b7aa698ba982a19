import { createRef } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { Fields, fieldsResolver, usePendingWork } from '../index.ts';
import { box, button, mount } from '../testing/mount.tsx';

/** A widget whose button starts a job, which the test then ends with a value. */
function slowWidget() {
  const jobs = [];
  function Slow({ control, label, value, onChange }) {
    const runWork = usePendingWork(control);
    function start() {
      const job = Promise.withResolvers();
      runWork((signal) => (jobs.push({ ...job, signal }), job.promise.then(onChange))).catch(() => {});
    }
    return (
      <button type="button" id={control.id} aria-label={`Start ${label}`} onClick={start}>
        {value}
      </button>
    );
  }
  return { jobs, widgets: { slow: Slow } };
}

const slow = { name: 'photo', type: 'string', widget: 'slow', required: true };
const pause = () => new Promise((resolve) => setTimeout(resolve, 100));

test('submit waits for a widget’s work, and sends what it gave', async () => {
  const { jobs, widgets } = slowWidget();
  const form = await mount([slow], { widgets });
  await button('Start Photo').click();
  await form.press();
  await expect.element(button('Sending…')).toBeVisible();
  expect(form.onSubmit).not.toHaveBeenCalled();
  jobs[0].resolve('a.png');
  await expect.poll(() => form.onSubmit.mock.calls.map(([values]) => [values])).toEqual([[{ photo: 'a.png' }]]);
});

test('so does a host’s own submit', async () => {
  const { jobs, widgets } = slowWidget();
  const onSubmit = vi.fn();
  function Host() {
    const form = useForm({ resolver: fieldsResolver([slow], { name: 'inner' }) });
    return (
      <FormProvider {...form}>
        <Fields definition={[slow]} name="inner" widgets={widgets} />
        <button onClick={form.handleSubmit((values) => onSubmit(values))}>Save</button>
      </FormProvider>
    );
  }
  await render(<Host />);
  await button('Start Photo').click();
  await button('Save').click();
  await pause();
  jobs[0].resolve('a.png');
  await expect.poll(() => onSubmit.mock.calls).toEqual([[{ inner: { photo: 'a.png' } }]]);
});

test('work that fails stops the submit that waited for it', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { jobs, widgets } = slowWidget();
  const form = await mount([{ ...slow, required: false }], { widgets });
  await button('Start Photo').click();
  await form.press();
  jobs[0].reject(new Error('No signal'));
  await expect.element(page.getByText(/could not be sent/)).toBeVisible();
  expect(form.onSubmit).not.toHaveBeenCalled();
  logged.mockRestore();
});

test('work follows a row that moves, and a row that is removed takes no late value', async () => {
  const { jobs, widgets } = slowWidget();
  const definition = [{ name: 'rows', type: 'list', item: { type: 'string', widget: 'slow' } }];
  const form = await mount(definition, { widgets, defaultValues: { rows: ['first', 'second', 'third'] } });
  await button('Start Rows 1').click();
  await button('Start Rows 3').click();
  await button('Remove Rows 1').click();
  expect(jobs.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  jobs[0].resolve('late');
  jobs[1].resolve('moved');
  expect(await form.submit()).toEqual({ rows: ['second', 'moved'] });
});

test('the signal aborts when its field is hidden, and when the form is reset or goes', async () => {
  const { jobs, widgets } = slowWidget();
  const ref = createRef();
  const definition = [
    { name: 'off', type: 'string' },
    { ...slow, visibleWhen: { '!': { var: 'off' } } },
  ];
  const form = await mount(definition, { widgets, ref });
  for (const end of [() => box('Off').fill('x'), () => ref.current.reset(), form.unmount]) {
    await box('Off').fill('');
    await button('Start Photo').click();
    expect(jobs.at(-1).signal.aborted).toBe(false);
    await end();
    expect(jobs.at(-1).signal.aborted).toBe(true);
  }
});

test('a widget of an earlier record cannot write into the next', async () => {
  const { jobs, widgets } = slowWidget();
  const form = await mount([slow], { widgets, defaultValues: { photo: 'one' } });
  await button('Start Photo').click();
  await form.rerender({ defaultValues: { photo: 'two' } });
  jobs[0].resolve('late');
  expect([jobs[0].signal.aborted, await form.submit()]).toEqual([true, { photo: 'two' }]);
});
