import { expect } from 'vitest';
import { type Locator, page, userEvent } from 'vitest/browser';
import { combobox, option, slider } from './find.ts';

/** The gestures that differ between skins. Each takes the field's label. */
export interface Driver {
  /** Picks from a select with the mouse. */
  choose(label: string, choice: string): Promise<void>;
  /** Picks from the select that has the focus, with the keyboard alone. */
  chooseByKeyboard(label: string, choice: string): Promise<void>;
  /** Leaves an optional select unanswered again. */
  clearChoice(label: string): Promise<void>;
  /** Moves the slider that has the focus one step up. */
  stepSliderUp(label: string): Promise<void>;
}

const holdsItsOptions = (select: Locator) => select.getByRole('option').elements().length > 0;
const listHasClosed = () => expect.element(page.getByRole('listbox')).not.toBeInTheDocument();

/** Works a native select, and any that follows ARIA's combobox pattern. */
export const defaultDriver: Driver = {
  async choose(label, choice) {
    const select = combobox(label);
    await expect.element(select).toBeVisible();
    if (holdsItsOptions(select)) return select.selectOptions(option(choice, select));
    await select.click();
    await option(choice).click();
    return listHasClosed();
  },

  async chooseByKeyboard(label, choice) {
    if (holdsItsOptions(combobox(label))) return userEvent.keyboard(choice);
    await userEvent.keyboard('{ArrowDown}');
    const wanted = await option(choice).findElement();
    const isActive = () =>
      document.activeElement === wanted || document.activeElement.getAttribute('aria-activedescendant') === wanted.id;
    for (let left = page.getByRole('option').elements().length; left > 0 && !isActive(); left--) {
      await userEvent.keyboard('{ArrowDown}');
      // Some lists move the focus on a timer.
      await new Promise((resolve) => setTimeout(resolve));
    }
    await userEvent.keyboard('{Enter}');
    await listHasClosed();
    return expect.element(combobox(label)).toHaveFocus();
  },

  clearChoice(label) {
    return this.choose(label, 'Choose…');
  },

  async stepSliderUp(label) {
    await expect.element(slider(`${label} slider`)).toHaveFocus();
    await userEvent.keyboard('{ArrowRight}');
  },
};
