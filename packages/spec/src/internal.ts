// What Formwork's own packages share. It is no public API: they depend on this package's exact version.
export type { AdaptedRecord, Adapter } from './adapter.ts';
export { defaultValue } from './definition/default-values.ts';
export { isText, labelFromName } from './definition/text.ts';
export { definitionSchema } from './schema/definition-schema.ts';
export { fitsDouble, isDecimal } from './json/numbers.ts';
export { getOwn, isArray, isRecord, setOwn } from './json/value.ts';
export { Condition, type Rule } from './logic/rule.ts';
export { Rules } from './logic/rules.ts';
export { childOf, holdsData, type Site } from './logic/site.ts';
export { createTranslator } from './messages/translator.ts';
export { withStandardSchema } from './schema/standard-schema.ts';
export { copyJson } from './types/json.ts';
export { isPassword } from './types/secret.ts';
export { hasTemplatePlaceholder } from './types/template.ts';
export { OVER_BUDGET } from './validation/budget.ts';
export { type FieldAt, validateField } from './validation/validate.ts';
export { dottedName } from './validation/dotted-name.ts';
export { checkAdaptedAsync, validateFieldAsync } from './validation/validate-async.ts';
