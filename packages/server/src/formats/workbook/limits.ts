import { HttpError } from '../../protocol/errors.ts';

/** Excel's own, but for the bytes of XML: past those, a ZIP file needs an extension that not every reader has. */
export const MAX = { rows: 1_048_576, columns: 16_384, characters: 32_767, sheetName: 31, bytes: 4_000_000_000 };

export const figure = (count: number): string => count.toLocaleString('en');

export interface Misfit {
  code: 'too_many_rows' | 'too_many_columns' | 'cell_too_long' | 'too_large';
  what: string;
}

export class DoesNotFit extends HttpError {
  readonly misfit: Misfit;

  constructor(misfit: Misfit) {
    const { code, what } = misfit;
    const advice = code === 'too_many_columns' ? 'Download CSV or JSON' : 'Filter the records, or download CSV or JSON';
    super(422, [{ location: 'header', name: 'Accept', description: `${what}. ${advice}`, code }]);
    this.misfit = misfit;
  }
}
