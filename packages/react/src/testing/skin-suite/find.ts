// Finds things as assistive technology does, so that no skin's tags or classes matter.
import { page } from 'vitest/browser';

/** A skin may put an asterisk after the label of a required field. */
const label = (text) => new RegExp(`^\\s*${text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}\\s*\\*?\\s*$`);

const byRole =
  (role) =>
  (name, within = page) =>
    within.getByRole(role, { name: label(name) });

export const box = byRole('textbox');
export const button = byRole('button');
export const combobox = byRole('combobox');
export const link = byRole('link');
export const option = byRole('option');
export const radio = byRole('radio');
export const slider = byRole('slider');
export const checkbox = (name) => byRole('checkbox')(name).or(byRole('switch')(name));
export const group = (name) => byRole('group')(name).or(byRole('radiogroup')(name));
/** For password and date boxes, which have no role. */
export const labelled = (name) => page.getByLabelText(label(name));
export const summary = () => page.getByRole('alert', { name: /things? to fix/ });

export const textsOf = (locator) => locator.elements().map((element) => element.textContent);

const anyOf = (roles, within) => roles.map((role) => within.getByRole(role)).reduce((all, one) => all.or(one));
const INPUT_ROLES = ['textbox', 'spinbutton', 'combobox', 'checkbox', 'switch', 'radio', 'slider'];

/** What takes an answer. The native inputs that some skins hide behind their own are left out. */
export const inputs = (within = page) => anyOf(INPUT_ROLES, within).elements();
export const controls = (within = page) => anyOf([...INPUT_ROLES, 'button', 'link'], within).elements();

/** The errors that are tied to a control or a group, in page order. The suite's hints all say "hint". */
export function errors() {
  const described = [...document.querySelectorAll('[aria-describedby]')];
  const ids = new Set(described.flatMap((element) => element.getAttribute('aria-describedby').split(' ')));
  return [...document.querySelectorAll('[id]')]
    .filter((element) => ids.has(element.id) && element.closest('[data-field-type]') && element.role !== 'tooltip')
    .map((element) => element.textContent)
    .filter((text) => text && !/hint/i.test(text));
}

export const announced = () =>
  Array.from(document.querySelectorAll('form [aria-live]'), (region) => region.textContent.trim()).join('');
