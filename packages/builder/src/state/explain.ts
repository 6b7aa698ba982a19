import type { Refusal } from '../edits/index.ts';
import { sayIfKnown } from './kinds.ts';
import type { Tools } from './context.ts';
import type { Diagnostic } from './find-mistakes.ts';

export const explain = ({ say }: Tools, { code, params }: Refusal): string => say(`refused_${code}`, params);

/** The parser's message, with the property that it starts with called as its setting is. */
export function describe(tools: Tools, { property = '', message }: Diagnostic): string {
  const setting = sayIfKnown(tools, `setting_${property}`) ?? sayIfKnown(tools, property);
  return setting && message.startsWith(`${property} `) ? `“${setting}”${message.slice(property.length)}` : message;
}
