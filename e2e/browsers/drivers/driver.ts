import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export type Point = { x: number; y: number };
export type Key = 'Tab' | 'Enter' | 'Escape' | 'Backspace' | 'End' | 'ArrowDown' | 'ArrowRight';

/** What each browser must do. The mouse and the keyboard are the browser's own, not events made by a script. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  click(point: Point): Promise<void>;
  drag(from: Point, to: Point): Promise<void>;
  type(text: string): Promise<void>;
  press(key: Key): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

export function findProgram(variable: string, names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env[variable] ?? onPath.find((file) => existsSync(file));
  if (!found) throw new Error(`${names[0]} is not on the PATH. Install it, or set ${variable}.`);
  return found;
}
