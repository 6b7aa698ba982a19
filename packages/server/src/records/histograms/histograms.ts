import type { FormSpec, JsonObject } from '@formwork/spec';
import { type FieldPath, fieldPaths, valuesAt } from '@formwork/spec/inspect';
import { Pacer } from '../../storage/slices.ts';
import { DAY_MS, readMoment } from '../local-time.ts';
import { isSecretPath } from '../secrets.ts';
import { DateHistogram } from './dates.ts';
import { NumberHistogram } from './numbers.ts';

type Outline = Pick<FormSpec, 'root'>;

const scaleOf = ({ item }: FieldPath): string | undefined => (item.kind === 'value' ? item.fieldType.scale : undefined);

const known = new WeakMap<Outline['root'], FieldPath[]>();

function measuredPaths(outline: Outline): FieldPath[] {
  const paths = known.get(outline.root) ?? fieldPaths(outline).filter((path) => scaleOf(path) && !isSecretPath(path));
  known.set(outline.root, paths);
  return paths;
}

/** A date and time counts on the day that it names. */
const dayOf = (value: unknown): number => Math.floor((readMoment(value)?.clock ?? NaN) / DAY_MS);

/** Gives a record's numbers for each field that has a scale. What was stored under another type is passed over. */
export function measurer(spec: FormSpec): (record: JsonObject) => number[][] {
  const paths = measuredPaths(spec);
  return (record) => {
    const answers = spec.adapter?.toFields(record) ?? record;
    return paths.map((path) => {
      const values = valuesAt(path, answers);
      return (scaleOf(path) === 'date' ? values.map(dayOf) : values).filter(Number.isFinite) as number[];
    });
  };
}

export class Histograms {
  readonly #fields: { path: FieldPath; histogram?: DateHistogram | NumberHistogram }[];
  readonly #pacer = new Pacer();

  constructor(outline: Outline) {
    this.#fields = measuredPaths(outline).map((path) => ({ path }));
  }

  /** A record may hold any number of values, and all fields tend to file theirs at the same record. So it pauses. */
  async add(measures: number[][]): Promise<void> {
    for (const [index, field] of this.#fields.entries()) {
      for (const value of measures[index] ?? []) {
        field.histogram ??= scaleOf(field.path) === 'date' ? new DateHistogram() : new NumberHistogram();
        field.histogram.add(value);
        if (this.#pacer.isDue) await this.#pacer.pause();
      }
    }
  }

  *entries(): Generator<[string, object]> {
    for (const { path, histogram } of this.#fields) if (histogram) yield [path.name, histogram.result()];
  }
}
