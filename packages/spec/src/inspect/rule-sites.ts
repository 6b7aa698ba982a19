import { fromText } from '../definition/from-text.ts';
import { liveTextsOf } from '../definition/live-texts.ts';
import { isTypesOwn, LOGIC_PROPERTIES, singleOf, whyNot } from '../definition/read-logic.ts';
import { isArray, isRecord } from '../json/value.ts';
import type { Path } from '../tree.ts';
import type { Outline, OutlineField } from './outline.ts';

/** One rule, or one text with `{{formulas}}`, and where it is written. */
export interface RuleSite {
  /** Missing for the form's own title and description. */
  readonly field: OutlineField | undefined;
  readonly property: string;
  /** From the field. It may lead into JSON text. */
  readonly at: Path;
  readonly written: unknown;
  readonly isText: boolean;
}

/** The properties that hold rules. */
export const RULE_PROPERTIES: readonly string[] = LOGIC_PROPERTIES;

/** Whether a rule under this name would have an effect on a field. */
export const takesRule = ({ node }: OutlineField, property: string): boolean =>
  !isTypesOwn(property, node) && !whyNot(property, property === 'choicesWhen' ? singleOf(node) : node);

const textSites = (field: OutlineField | undefined, properties: Outline['properties']): RuleSite[] =>
  liveTextsOf(properties)
    // A choice that is plain text is its value too, which an edit of the formula must not change.
    .filter(({ at }) => typeof at.at(-1) !== 'number')
    .map(({ property, at, text }) => ({ field, property, at, written: text, isText: true }));

/** `checks` and `sourceParams` hold several rules. */
function rulesIn(property: string, written: unknown): [rule: unknown, ...at: Path][] {
  if (property !== 'checks' && property !== 'sourceParams') return [[written]];
  const held = fromText(written);
  if (property === 'sourceParams')
    return isRecord(held) ? Object.entries(held).map(([name, rule]) => [rule, name]) : [];
  return isArray(held) ? held.map((check, index) => [isRecord(check) ? check.rule : undefined, index, 'rule']) : [];
}

function sitesOf(field: OutlineField): RuleSite[] {
  const rules = LOGIC_PROPERTIES.filter(
    (property) => property in field.properties && !isTypesOwn(property, field.node),
  ).flatMap((property) =>
    rulesIn(property, field.properties[property])
      .filter(([written]) => (written ?? '') !== '')
      .map(([written, ...at]) => ({ field, property, at: [property, ...at], written, isText: false })),
  );
  return [...(field.markdown ? textSites(field, field.properties) : []), ...rules];
}

export const ruleSitesOf = (outline: Outline): RuleSite[] => [
  ...(outline.markdown ? textSites(undefined, outline.properties) : []),
  ...outline.all.flatMap(sitesOf),
];
