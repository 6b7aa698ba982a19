import { getOwn, isArray, isRecord } from '../json/value.ts';
import type { Translator } from '../messages/translator.ts';
import { datetime } from '../types/date.ts';
import { valueToText } from '../traits/traits.ts';
import type { Rule } from './rule.ts';

const join = (texts: string[]): string => texts.filter(Boolean).join(', ');

/** A formula's result, as a document would show it. */
export function showValue(value: unknown, translator: Translator, named?: Rule['named']): string {
  if (value === undefined || value === null) return '';
  const { field, isSpread = false } = named ?? {};
  if (field?.kind === 'value' && !isSpread) return valueToText(field, value, translator);
  if (isArray(value)) {
    const row = field && { field: !isSpread && field.kind === 'list' ? field.item : field, isSpread: false };
    return join(value.map((entry) => showValue(entry, translator, row)));
  }
  if (isRecord(value)) {
    const members = field?.kind === 'object' ? [...field.scope.members.values()] : [];
    return join(
      members.map((member) => showValue(getOwn(value, member.name), translator, { field: member, isSpread: false })),
    );
  }
  if (typeof value === 'boolean') return translator.message(value ? 'yes' : 'no');
  if (typeof value === 'number')
    return value.toLocaleString(translator.locale, { maximumSignificantDigits: 15, useGrouping: 'min2' });
  // Text that is no date or date-time comes back as it is.
  return datetime.toText?.(value, undefined as never, translator) as string;
}
