import { increase } from './histograms/numbers.ts';
import { DAY_MS, dayText, localTimeIn } from './local-time.ts';

/** How many records were created on each day, in one time zone. */
export class Days {
  readonly #counts = new Map<number, number>();
  readonly #localTime: (moment: number) => number;
  undated = 0;

  constructor(timeZone: string | undefined) {
    this.#localTime = localTimeIn(timeZone);
  }

  add(created: number | null): void {
    if (created === null) this.undated++;
    else increase(this.#counts, Math.floor(this.#localTime(created) / DAY_MS));
  }

  list(): { day: string; count: number }[] {
    return [...this.#counts]
      .toSorted(([a], [b]) => a - b)
      .map(([day, count]) => ({ day: dayText(day * DAY_MS), count }));
  }
}
