import type { JsonObject } from '@formwork/spec';
import type { Offer } from '@formwork/spec/internal';

/** What the rules say of a field just now. */
export interface Verdicts {
  readonly isReadOnly: boolean;
  readonly isOffered?: Offer;
  readonly params?: JsonObject;
  readonly rowCount?: number;
  /** Not one choice is on offer, and there is no "Other". */
  readonly offersNothing?: boolean;
  /** It is computed without an answer that is wrong. */
  readonly isIncomplete?: boolean;
}

export const NO_VERDICTS: Verdicts = { isReadOnly: false };
