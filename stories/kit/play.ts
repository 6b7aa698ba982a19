import { userEvent, waitFor } from 'storybook/test';

/** Presses Submit, or Next, once it has loaded. */
export async function submit(place: HTMLElement): Promise<void> {
  const button = await waitFor(
    () => {
      const found = place.querySelector('[type=submit]');
      if (!found) throw new Error('The form has no submit button');
      return found;
    },
    { timeout: 10_000 },
  );
  await userEvent.click(button);
}

/** Leaves the page as a visitor expects to find it. */
export function backToTop(): void {
  (document.activeElement as HTMLElement).blur();
  scrollTo(0, 0);
}
