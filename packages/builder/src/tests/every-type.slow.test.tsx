import { parseDefinition } from '@formwork/spec';
import { expect, test } from 'vitest';
import { EVERY_TYPE } from '../../../react/src/testing/every-type.ts';
import { button, mountBuilder } from '../testing/mount-builder.tsx';

test('every entry of the palette adds a field with no mistake, and its settings change nothing by opening', async () => {
  const host = await mountBuilder({ fields: [] });
  await button('Short answer').click();
  await button('More settings').click();
  const entries = [...host.container.querySelectorAll('[data-kind]')];
  for (const entry of entries) {
    entry.click();
    await new Promise((resolve) => setTimeout(resolve));
    expect(host.container.querySelector('.formwork-builder-settings [role=alert]')).toBeNull();
  }
  expect(host.changes).toHaveLength(entries.length + 1);
  expect(parseDefinition(host.value).warnings).toEqual([]);
}, 120_000);

test('opening a form and selecting each of its fields changes nothing', async () => {
  const host = await mountBuilder(EVERY_TYPE);
  const handles = [...host.container.querySelectorAll('.formwork-builder-handle')];
  handles[0].click();
  await button('More settings').click();
  for (const handle of handles) {
    handle.click();
    await new Promise((resolve) => setTimeout(resolve));
  }
  expect(host.container.querySelectorAll('[data-field-type]').length).toBeGreaterThanOrEqual(handles.length);
  expect(host.changes).toEqual([]);
}, 120_000);
