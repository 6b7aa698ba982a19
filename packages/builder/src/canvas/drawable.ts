import { DefinitionError, type FormSpec, parseDefinition, type Plugin } from '@formwork/spec';
import { labelFromName, type OutlineField } from '../edits/index.ts';
import { isSet, isText } from '../state/cards.ts';

type Written = Record<string, unknown>;

const RULES = ['visibleWhen', 'requiredWhen', 'readOnlyWhen', 'compute', 'checks', 'choicesWhen', 'sourceParams'];
const MAX_REPAIRS = 4;

function showFormulas(text: unknown): unknown {
  if (typeof text === 'string') return text.replace(/(?<!\\)\{\{/g, '\\{{');
  return isText(text) ? Object.fromEntries(Object.entries(text).map(([tag, one]) => [tag, showFormulas(one)])) : text;
}

/** A field that stands alone and is always seen: with no rules, and with its `{{formulas}}` as they are written. */
export function standAlone({ properties, markdown, children, name }: OutlineField): Written {
  const written = Object.fromEntries(Object.entries(properties).filter(([key]) => !RULES.includes(key)));
  if (!isSet(written.label) && name) written.label = labelFromName(name);
  if (written.widget === 'hidden') delete written.widget;
  if (isSet(properties.compute)) written.readOnly = true;
  if (isSet(properties.compute) || isSet(properties.requiredWhen)) written.required = false;
  if (children[0]?.isItem) written.item = standAlone(children[0]);
  if (markdown) {
    written.markdown ??= true;
    for (const key of ['label', 'hint', 'description']) written[key] = showFormulas(written[key]);
  }
  return written;
}

export const nameAt = (index: number): string => `field${index}`;

/** The form draws nothing of a model until its source gives it. */
const isDrawnByForm = ({ fieldsPath, fieldType, kind }: OutlineField): boolean =>
  !fieldsPath && fieldType !== undefined && kind !== 'object';

/** A small form of the fields that the form can draw. A mistaken property is left out, or failing that its field. */
export function drawable(fields: readonly OutlineField[], style: string, plugins: readonly Plugin[]): FormSpec {
  let written = fields.flatMap((field, index): Written[] => {
    if (!isDrawnByForm(field)) return [];
    const alone = standAlone(field);
    return [{ ...alone, name: nameAt(index), label: alone.label ?? ' ' }];
  });
  for (let round = 0; ; round++) {
    try {
      return parseDefinition(style === 'walls' ? written : { fields: written }, { plugins });
    } catch (error) {
      const issues = error instanceof DefinitionError && round < MAX_REPAIRS ? error.issues : undefined;
      if (written.length === 0) throw error;
      written = written.flatMap((field, index) => {
        const paths = issues?.map(({ path }) => (style === 'walls' ? path : path.slice(1)));
        const wrong = paths?.filter(([at]) => at === index).map(([, property]) => String(property));
        if (!wrong?.every((property) => property in field)) return [];
        return [Object.fromEntries(Object.entries(field).filter(([key]) => !wrong.includes(key)))];
      });
    }
  }
}
