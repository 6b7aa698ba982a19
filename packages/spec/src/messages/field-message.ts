import { isText } from '../definition/text.ts';
import { getOwn, isRecord } from '../json/value.ts';
import type { FieldNode } from '../tree.ts';
import type { MessageParams } from './catalogue.ts';
import { createTranslator, type Translator } from './translator.ts';

/** The message for a code, in the field's own words where its `messages` has them. */
export function fieldMessage(
  field: FieldNode | undefined,
  translator: Translator,
  code: string,
  params?: MessageParams,
): string {
  const written = field?.messages && getOwn(field.messages, code);
  const own = translator.text(written);
  if (!own) return translator.message(code, params);
  return createTranslator(translator.locale, [{ messages: { en: { own } } }]).message('own', params);
}

export function toMessages(written: unknown): FieldNode['messages'] {
  return isRecord(written) && Object.values(written).every(isText) ? (written as FieldNode['messages']) : undefined;
}
