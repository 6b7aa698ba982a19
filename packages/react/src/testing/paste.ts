import { userEvent } from 'vitest/browser';

/** Pastes through the real clipboard. */
export async function paste(locator, text) {
  const scratch = document.body.appendChild(Object.assign(document.createElement('textarea'), { value: text }));
  scratch.focus();
  scratch.select();
  await userEvent.copy();
  scratch.remove();
  await locator.click();
  await userEvent.paste();
}
