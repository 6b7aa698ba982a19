import { EXAMPLES } from '../../../../examples/index.ts';
import { readStored, store } from '../session/stored.ts';

let text: string | undefined;

/** The definition that is being worked on. It outlasts a reload. */
export const getWork = (): string => (text ??= readStored('definition') ?? EXAMPLES.survey.text);

export function setWork(next: string): void {
  text = next;
  store('definition', next);
}
