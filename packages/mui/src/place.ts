import { type Context, createContext } from 'react';

/** A frame's offer of its label, to the box with this id. */
export interface FloatingLabel {
  controlId: string;
  label: string;
  required: boolean;
}

/** What is directly around a part: a row, a frame whose label can float, or neither. */
export const PlaceContext: Context<'row' | FloatingLabel | undefined> = createContext<
  'row' | FloatingLabel | undefined
>(undefined);
