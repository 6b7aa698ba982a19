import type { Translator } from '../messages/translator.ts';
import type { FieldNode } from '../tree.ts';

const MARKS = '*_[]{}+-.';
// Unicode's noncharacters stand in for the marks that are meant literally, until the others are gone.
const FIRST_STAND_IN = 0xfdd0;
const hide = (text: string): string =>
  text.replace(/[*_[\]{}+.-]/g, (mark) => String.fromCharCode(FIRST_STAND_IN + MARKS.indexOf(mark)));
const EMPHASIS =
  /(\*{1,3})(?![\s*])([^*]+)(?<!\s)\1|(?<![\p{L}\p{N}])(_{1,3})(?![\s_])([^_]+)(?<!\s)\3(?![\p{L}\p{N}])/gu;

/** Markdown's words, on one line. A live `{{value}}` is not known here, and reads as an ellipsis. */
export const markdownToText = (markdown: string): string =>
  markdown
    .replace(/\\([!-/:-@[-`{-~])|`([^`]+)`/g, (_, escaped?: string, code?: string) => hide(escaped ?? code ?? ''))
    .replace(/\{\{(?:[^{}]|\{[^{}]*\})*\}\}/g, '…')
    .replace(/\[([^[\]]*)\]\((?:[^()]|\([^()]*\))*\)/g, '$1')
    .replace(/^ {0,8}[*+-] /gm, '')
    // Twice, for one kind of emphasis inside the other.
    .replace(EMPHASIS, '$2$4')
    .replace(EMPHASIS, '$2$4')
    .replace(/[\uFDD0-\uFDD8]/g, (standIn) => MARKS.charAt(standIn.charCodeAt(0) - FIRST_STAND_IN))
    .replace(/\s+/g, ' ')
    .trim();

/** A field's label, or another of its texts, as messages, exports and accessible names give it. */
export function plainLabel(field: FieldNode, { text }: Pick<Translator, 'text'>, written = field.label): string {
  return field.markdown ? markdownToText(text(written)) : text(written);
}
