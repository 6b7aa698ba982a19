import { type FormSpec, parseDefinition, type Plugin } from '@formwork/spec';
import { labelFromName, type OutlineField, outlineOf, RULE_PROPERTIES } from '@formwork/spec/inspect';
import { isSet, isText } from '../edits/index.ts';

type Written = Record<string, unknown>;

function showFormulas(text: unknown): unknown {
  if (typeof text === 'string') return text.replace(/(?<!\\)\{\{/g, '\\{{');
  return isText(text) ? Object.fromEntries(Object.entries(text).map(([tag, one]) => [tag, showFormulas(one)])) : text;
}

/** A field that stands alone and is always seen: with no rules, and with its `{{formulas}}` as they are written. */
export function standAlone({ properties, markdown, children, name }: OutlineField): Written {
  const written = Object.fromEntries(Object.entries(properties).filter(([key]) => !RULE_PROPERTIES.includes(key)));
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

const isSound = ({ refused, children }: OutlineField): boolean => refused.length === 0 && children.every(isSound);

/** A small form of the fields that the form can draw. A mistaken property is left out, or failing that its field. */
export function drawable(fields: readonly OutlineField[], style: string, plugins: readonly Plugin[]): FormSpec {
  const asForm = (written: Written[]): unknown => (style === 'walls' ? written : { fields: written });
  const written = fields.flatMap((field, index): Written[] => {
    if (!isDrawnByForm(field)) return [];
    const kept = Object.fromEntries(Object.entries(standAlone(field)).filter(([key]) => !field.refused.includes(key)));
    const alone = { ...kept, name: nameAt(index), label: kept.label ?? ' ' };
    return isSound(field) || outlineOf(asForm([alone]), plugins).issues.length === 0 ? [alone] : [];
  });
  try {
    return parseDefinition(asForm(written), { plugins });
  } catch {
    // Together they are beyond a limit, which the form's own card says.
    return parseDefinition([]);
  }
}
