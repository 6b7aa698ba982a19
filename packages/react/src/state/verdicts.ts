import type { JsonObject } from '@formwork/spec';
import type { Offer } from '@formwork/spec/internal';

/** What `readOnlyWhen`, `choicesWhen`, `sourceParams` and `rowsFrom` say of a field just now. */
export interface Verdicts {
  readonly isReadOnly: boolean;
  readonly isOffered?: Offer;
  readonly params?: JsonObject;
  readonly rowCount?: number;
}

export const NO_VERDICTS: Verdicts = { isReadOnly: false };
