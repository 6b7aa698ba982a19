import type { Path } from '@formwork/spec';
import { fromText, isArray, isRecord, type Properties } from './json.ts';
import { hasParameter, type Outline, type OutlineField } from './outline.ts';

/** One rule, or one text with `{{formulas}}`, and where it is written. */
export interface RuleSite {
  /** Missing for the form's own description. */
  field: OutlineField | undefined;
  property: string;
  /** From the field. It may lead into JSON text. */
  at: Path;
  written: unknown;
  isText: boolean;
}

const RULES = ['visibleWhen', 'requiredWhen', 'readOnlyWhen', 'compute', 'choicesWhen'];
/** A type may take these names for a use of its own. */
const YIELDING = ['readOnlyWhen', 'choicesWhen', 'sourceParams'];
const LIVE_TEXTS = ['label', 'hint', 'description'];

function textSites(field: OutlineField | undefined, properties: Properties, names: string[]): RuleSite[] {
  return names.flatMap((property) => {
    const text = properties[property];
    const versions = isRecord(text) ? Object.entries(text) : [[undefined, text] as const];
    return versions
      .filter(([, written]) => typeof written === 'string' && written.includes('{{'))
      .map(([language, written]) => ({
        field,
        property,
        at: language === undefined ? [property] : [property, language],
        written,
        isText: true,
      }));
  });
}

export const liveTextsOf = (field: OutlineField): RuleSite[] => textSites(field, field.properties, LIVE_TEXTS);

function sitesOf(field: OutlineField): RuleSite[] {
  const sites = field.markdown ? liveTextsOf(field) : [];
  function add(written: unknown, property: string, ...rest: Path): void {
    const isTypes = YIELDING.includes(property) && hasParameter(field.fieldType, property);
    if ((written ?? '') !== '' && !isTypes)
      sites.push({ field, property, at: [property, ...rest], written, isText: false });
  }
  for (const property of RULES) add(field.properties[property], property);
  const checks = fromText(field.properties.checks);
  if (isArray(checks)) checks.forEach((check, index) => isRecord(check) && add(check.rule, 'checks', index, 'rule'));
  const params = fromText(field.properties.sourceParams);
  if (isRecord(params)) for (const [name, rule] of Object.entries(params)) add(rule, 'sourceParams', name);
  return sites;
}

export const ruleSitesOf = (outline: Outline): RuleSite[] => [
  ...(outline.markdown ? textSites(undefined, outline.properties, ['description']) : []),
  ...outline.all.flatMap(sitesOf),
];
