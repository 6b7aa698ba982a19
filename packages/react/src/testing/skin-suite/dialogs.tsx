import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../axe.ts';
import { box, button, combobox, option, summary } from './find.ts';

export function describeDialogs({ mount, SkinnedForm, Dialog, driver }) {
  describe('in a dialog', () => {
    /** Opens a dialog from inside another form, whose React tree then holds it. */
    async function openDialog(definition) {
      const [onSubmit, onClose] = [vi.fn(), vi.fn()];
      const children = (
        <Dialog label="Details" onClose={onClose}>
          <SkinnedForm definition={definition} onSubmit={onSubmit} />
        </Dialog>
      );
      const behind = await mount([{ name: 'host', type: 'string' }], { children });
      const dialog = page.getByRole('dialog', { name: 'Details' });
      await expect.element(dialog).toBeVisible();
      return { dialog, behind, onSubmit, onClose };
    }

    test('a form does not submit the form behind it', async () => {
      const { behind, onSubmit } = await openDialog([{ name: 'inner', type: 'string' }]);
      expect(box('Inner').element().offsetWidth).toBeGreaterThan(200);
      await userEvent.type(box('Inner'), 'a{Enter}');
      await expect.poll(() => onSubmit.mock.calls.map(([values]) => [values])).toEqual([[{ inner: 'a' }]]);
      expect(behind.onSubmit).not.toHaveBeenCalled();
    });

    test('the summary takes the focus, lists open above the dialog, and Escape shuts only the list', async () => {
      const { dialog, onSubmit, onClose } = await openDialog({
        fields: [
          { name: 'size', type: 'enum', choices: ['a', 'b', 'c', 'd', 'e'] },
          { name: 'locker', type: 'enum', choices: Array.from({ length: 80 }, (_, index) => `L${index}`) },
        ],
      });
      await button('Submit', dialog).click();
      await expect.element(summary()).toHaveFocus();
      expect(await violations(dialog.element())).toEqual([]);
      await driver.choose('Size', 'c');
      await combobox('Locker').click();
      await expect.element(option('L2')).toBeVisible();
      await userEvent.keyboard('{Escape}');
      await expect.element(option('L2')).not.toBeInTheDocument();
      await combobox('Locker').click();
      await option('L2').click();
      await button('Submit', dialog).click();
      await expect.poll(() => onSubmit.mock.calls.map(([values]) => [values])).toEqual([[{ size: 'c', locker: 'L2' }]]);
      expect(onClose).not.toHaveBeenCalled();
    });
  });
}
