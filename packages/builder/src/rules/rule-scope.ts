import { createTranslator, type Path, type Translator } from '@formwork/spec';
import { contextOf, type NameContext, type Outline, type OutlineField, outlineOf } from '@formwork/spec/inspect';
import type { Plugins } from '../edits/fields.ts';
import { en } from './messages/en.ts';
import { type Subject, subjectsOf } from './subjects.ts';

export type RuleProperty =
  | 'visibleWhen'
  | 'requiredWhen'
  | 'readOnlyWhen'
  | 'choicesWhen'
  | 'checks'
  | 'compute'
  | 'defaultFrom'
  | 'resetOn'
  | 'rowsFrom'
  | 'sourceParams';

/** Where a rule is written, and what it can see from there. */
export interface RuleScope {
  definition: unknown;
  plugins: Plugins;
  outline: Outline;
  /** Missing for a rule over the whole record. */
  field: OutlineField | undefined;
  context: NameContext;
  subjects: Subject[];
  /** It gives a value, rather than yes or no. */
  isValue: boolean;
  translator: Translator;
}

const GIVE_VALUES: unknown[] = ['compute', 'defaultFrom', 'resetOn', 'rowsFrom', 'sourceParams'];
const ENGLISH = { messages: { en } };

export function ruleScopeOf(
  definition: unknown,
  plugins: Plugins,
  locale?: string,
  path?: Path,
  property?: RuleProperty,
): RuleScope {
  const outline = outlineOf(definition, plugins);
  const field = path && outline.at(path);
  const context = { ...contextOf(outline, field, property ?? ''), ...(!field && { own: undefined }) };
  const translator = createTranslator(locale, [ENGLISH, ...plugins]);
  let subjects: Subject[] | undefined;
  const isValue = GIVE_VALUES.includes(property);
  return {
    definition,
    plugins,
    outline,
    field,
    context,
    isValue,
    translator,
    // Most rules are empty, and then nothing asks.
    get subjects() {
      return (subjects ??= subjectsOf(context, field, translator));
    },
  };
}
