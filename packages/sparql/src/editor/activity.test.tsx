import { Form } from '@formwork/react';
import * as React from 'react';
import { expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { userEvent } from 'vitest/browser';
import { box } from '../../../react/src/testing/mount.tsx';
import { sparql } from '../index.ts';

// React 18 has none.
const { Activity } = React;
const definition = [{ name: 'query', type: 'sparql-query' }];
const shown = () => Array.from(document.querySelectorAll('.cm-content'), (editor) => editor.textContent);

test.skipIf(!Activity)('the editor in a hidden Activity is back when shown, with its text', async () => {
  const view = (mode) => (
    <Activity mode={mode}>
      <Form definition={definition} plugins={[sparql()]} />
    </Activity>
  );
  const screen = await render(view('visible'));
  await expect.poll(shown, { timeout: 15_000 }).toHaveLength(1);
  await userEvent.type(box('Query'), 'ASK');
  for (const mode of ['hidden', 'visible']) await screen.rerender(view(mode));
  await box('Query').click();
  await userEvent.keyboard('{End} 1');
  await expect.poll(shown).toEqual(['ASK 1']);
});
