// A host's own tests. Vitest and Jest both run this file, set up as docs/testing.md says.
import { fromJsonSchema } from '@formwork/json-schema';
import { FeatureMap, maps } from '@formwork/maps';
import { Form } from '@formwork/react';
import { fr } from '@formwork/react/locales/fr';
import '@formwork/react/styles.css';
import { sparql } from '@formwork/sparql';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, version } from 'react';

// The first import of a part that loads on demand may have to be compiled.
const PATIENCE = { timeout: 30_000 };

// Whatever is logged fails the test: jsdom reports errors and what it has not implemented here.
const logged = [];
for (const level of ['error', 'warn']) console[level] = (...parts) => logged.push(parts.map(String).join(' '));
afterEach(() => {
  if (logged.length > 0) throw new Error(`The page logged: ${logged.splice(0).join('\n')}`);
});

const box = (name) => screen.findByRole('textbox', { name }, PATIENCE);
const press = async (name) => userEvent.click(await screen.findByRole('button', { name }));

function mount(definition, props) {
  const sent = [];
  const { unmount } = render(
    <StrictMode>
      <Form definition={definition} onSubmit={(values) => void sent.push(values)} {...props} />
    </StrictMode>,
  );
  async function submit(name = 'Submit') {
    await press(name);
    await waitFor(() => expect(sent).toHaveLength(1), PATIENCE);
    return sent.pop();
  }
  return { submit, unmount };
}

test('the React under test is the one that was asked for', () => {
  expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR);
});

test('the summary’s link leads to a mistake, and the mended form is sent', async () => {
  const form = mount([
    { name: 'email', type: 'email', required: true },
    { name: 'nights', type: 'int', default: 2 },
  ]);
  await press('Submit');
  await userEvent.click(await screen.findByRole('link', { name: /Email/ }));
  const email = await box('Email');
  await waitFor(() => expect(document.activeElement).toBe(email));
  await userEvent.keyboard('ada@example.org');
  expect(await form.submit()).toEqual({ email: 'ada@example.org', nights: 2 });
});

test('steps are walked, and a draft brings back the step and its answers', async () => {
  const step = (name) => ({ type: 'group', label: `Your ${name}`, fields: [{ name, type: 'string' }] });
  const definition = { layout: 'pages', fields: [step('name'), step('town')] };
  const first = mount(definition, { draftKey: 'steps' });
  await userEvent.type(await box('Name'), 'Ada');
  await press('Next');
  await userEvent.type(await box('Town'), 'Bath');
  await waitFor(() => expect(localStorage.getItem('formwork:draft:steps')).toContain('Bath'), PATIENCE);
  first.unmount();

  const second = mount(definition, { draftKey: 'steps' });
  await screen.findByText('Your earlier answers have been restored');
  await box('Town');
  await press('Next');
  expect(await second.submit()).toEqual({ name: 'Ada', town: 'Bath' });
});

test('rows are added, moved and removed', async () => {
  const form = mount([{ name: 'tag', type: 'string', size: '1+' }], { defaultValues: { tag: ['a', 'b'] } });
  await press('Add to Tag');
  await userEvent.type(await box('Tag 3'), 'c');
  await press('Move Tag 3 up');
  await press('Remove Tag 1');
  expect(await form.submit()).toEqual({ tag: ['c', 'b'] });
});

test('a default that is a structure is sent', async () => {
  const form = mount([{ name: 'pairs', type: 'mapping', default: { colour: 'teal' } }]);
  expect(await form.submit()).toEqual({ pairs: { colour: 'teal' } });
});

test('a long list of choices is searched', async () => {
  const choices = Array.from({ length: 80 }, (_, index) => `Locker ${index}`);
  const form = mount([{ name: 'locker', type: 'enum', choices }]);
  await userEvent.type(await screen.findByRole('combobox', { name: 'Locker' }, PATIENCE), '79');
  await userEvent.click(await screen.findByRole('option', { name: 'Locker 79' }));
  expect(await form.submit()).toEqual({ locker: 'Locker 79' });
});

test('a map field takes typed and pasted coordinates', async () => {
  const fields = [
    { name: 'home', type: 'point' },
    { name: 'walk', type: 'line' },
  ];
  const form = mount(fields, { plugins: [maps({ tiles: false })] });
  await userEvent.type(await box('Longitude'), '13.4');
  await userEvent.type(await box('Latitude'), '52.5');
  await userEvent.click(screen.getAllByRole('textbox', { name: /Paste/ })[1]);
  await userEvent.paste('LINESTRING (0 0, 1 1)');
  await waitFor(() => expect(screen.getAllByRole('textbox', { name: /Longitude/ })).toHaveLength(3), PATIENCE);
  expect(JSON.stringify(await form.submit())).toBe('{"home":[13.4,52.5],"walk":[[0,0],[1,1]]}');
});

test('a map of many records holds its place', () => {
  const { container } = render(<FeatureMap label="Answers" tiles={false} features={[]} />);
  expect(container.querySelector('.formwork-map-place')).not.toBeNull();
});

test('a SPARQL query is typed in a text area and checked, and a triple suggests terms', async () => {
  const fields = [
    { name: 'query', type: 'sparql-query' },
    { name: 'pattern', type: 'triple-pattern' },
  ];
  const form = mount(fields, { plugins: [sparql()] });
  await userEvent.type(await box('Query'), 'ASK');
  await press('Submit');
  await screen.findByRole('link', { name: /Query/ }, PATIENCE);
  await userEvent.type(await box('Query'), ' {{}');
  await userEvent.type(await screen.findByRole('combobox', { name: 'Predicate' }), 'rdf:ty');
  await userEvent.click(await screen.findByRole('option', { name: 'rdf:type' }, PATIENCE));
  expect(await form.submit()).toEqual({
    query: 'ASK {}',
    pattern: { s: '', p: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type', o: '' },
  });
});

test('a JSON Schema is filled in, in French', async () => {
  const definition = fromJsonSchema({ type: 'object', properties: { height: { type: 'number' } } });
  const form = mount(definition, { plugins: [fr], locale: 'fr' });
  await userEvent.type(await box('Height'), '1,5');
  expect(await form.submit('Envoyer')).toEqual({ height: 1.5 });
});
