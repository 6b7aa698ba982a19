import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, button, errors, mount, violations } from '../../../react/src/testing/mount.tsx';
import { sparql } from '../index.ts';

const marked = () => Array.from(document.querySelectorAll('.cm-lintRange-error'), (mark) => mark.textContent);

async function mountEditor(query) {
  const form = await mount(
    [
      { name: 'query', type: 'sparql-query' },
      { name: 'next', type: 'string' },
    ],
    { plugins: [sparql()], defaultValues: { query } },
  );
  await expect.poll(() => form.container.querySelector('.cm-editor')).not.toBeNull();
  return form;
}

test('the editor highlights, marks a mistake at its place, and lets Tab leave', async () => {
  const form = await mountEditor();
  await page.getByText('Query').click();
  await userEvent.keyboard('ASK {{{Enter}?s ?p ?o ?x }');
  await expect.poll(marked).toEqual(['?x']);
  expect(getComputedStyle(page.getByText('ASK').element()).fontWeight).toBe('600');
  await userEvent.tab();
  await expect.element(box('Next')).toHaveFocus();
  await expect.poll(errors).toEqual([expect.stringMatching(/^Query has an unexpected “\?x” at line 2, column \d+$/)]);

  await form.press();
  await page.getByRole('link').click();
  await expect.element(box('Query')).toHaveFocus();
  expect(await violations(form.container)).toEqual([]);
  expect(form.onSubmit).not.toHaveBeenCalled();
});

test('it offers to declare a well-known prefix, wherever that is used', async () => {
  const form = await mountEditor('ASK { FILTER("1"^^xsd:int = mine:f()) }');
  await expect.poll(marked).toEqual(['xsd:', 'mine:']);
  await button('Declare xsd:').click();
  await expect.poll(marked).toEqual(['mine:']);
  await form.press();
  await expect.poll(errors).toEqual(['Query must declare the prefix “mine:”, used at line 2, column 29']);
});

test('an untouched query keeps its line endings', async () => {
  const form = await mountEditor('ASK {\r\n}');
  await box('Query').click();
  expect(await form.submit()).toEqual({ query: 'ASK {\r\n}' });
});

test('a triple suggests terms, and writes their full IRIs', async () => {
  const form = await mount([{ name: 't', type: 'triple-pattern' }], { plugins: [sparql()] });
  await page.getByRole('combobox', { name: 'Predicate' }).click();
  await userEvent.keyboard('rdf:t');
  await expect.element(page.getByRole('option', { name: 'rdf:type' })).toBeVisible();
  expect(await violations(form.container)).toEqual([]);
  await userEvent.keyboard('{ArrowDown}{Enter}{Tab}foaf:Pe');
  await page.getByRole('option', { name: 'foaf:Person' }).click();
  expect((await form.submit()).t).toEqual({
    s: '',
    p: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type',
    o: '<http://xmlns.com/foaf/0.1/Person>',
  });
});

test('all of a long query is there to print', async () => {
  const query = `ASK {\n${Array.from({ length: 400 }, (_, n) => `?s ?p ${n} .`).join('\n')}\n}`;
  const { container } = await mountEditor(query);
  dispatchEvent(new Event('beforeprint'));
  const printed = container.innerText;
  dispatchEvent(new Event('afterprint'));
  expect([printed.includes(query), container.innerText.includes(query)]).toEqual([true, false]);
});
