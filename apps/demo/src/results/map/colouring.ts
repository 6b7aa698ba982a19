import type { FeatureMapProps, MapFeature } from '@formwork/maps/react-leaflet';
import type { FormSpec } from '@formwork/spec';
import { choicesOf, rowsOf, valuesAt } from '@formwork/spec/inspect';
import { choiceName } from '../choice-name.ts';
import { type ValuePath, valuePathsOf, isSingle } from '../field-paths.ts';

/** As many as the map has symbols for. */
const MAX_CATEGORIES = 8;

export type Feature = MapFeature & { properties: object };

/** The fields where an answer is one choice. */
export const colourFieldsOf = (spec: FormSpec): ValuePath[] =>
  valuePathsOf(spec).filter(
    (path) =>
      isSingle(path) &&
      !path.item.fieldType.isRanked &&
      rowsOf(path.item).length === 0 &&
      choicesOf(path.item).length > 0,
  );

/** Of a long list, those that are most used on the map get a symbol. Otherwise a choice keeps its own in every view. */
export function colourBy(
  path: ValuePath,
  features: Feature[],
): Pick<FeatureMapProps, 'features' | 'categories' | 'otherLabel'> {
  const values = features.map(({ properties }) => valuesAt(path, properties)[0]);
  const uses = new Map<unknown, number>();
  for (const value of values) uses.set(value, (uses.get(value) ?? 0) + 1);
  const offered = choicesOf(path.item);
  const mostUsed = offered
    .toSorted((a, b) => (uses.get(b.value) ?? 0) - (uses.get(a.value) ?? 0))
    .slice(0, MAX_CATEGORIES);
  const shown = offered.filter((choice) => mostUsed.includes(choice));
  const places = new Map<unknown, number>(shown.map(({ value }, place) => [value, place]));
  const rest = values.filter((value) => !places.has(value));

  const otherLabel = rest.every((value) => value === undefined) ? 'No answer' : 'Other, or no answer';
  return {
    features: features.map(({ id, geometry }, index) => ({
      id,
      geometry,
      category: places.get(values[index]),
    })),
    categories: shown.map((choice) => choiceName(path.item, choice)),
    otherLabel: rest.length > 0 ? otherLabel : undefined,
  };
}
