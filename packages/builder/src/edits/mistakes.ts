import type { Issue } from '@formwork/spec';
import { outlineOf } from '@formwork/spec/inspect';
import type { Plugins } from './fields.ts';
import { type EditResult, refuse, type Refused, stay, type Track } from './result.ts';

/** The mistakes of `after` that `before` did not have. */
export function newMistakes(before: unknown, after: unknown, plugins?: Plugins, track: Track = stay): Issue[] {
  const found = outlineOf(after, plugins).issues;
  if (found.length === 0) return [];
  // Which of a cycle's rules is blamed depends on their order.
  const keyOf = (code: string, path: Issue['path'] = []): string =>
    code === 'rule_cycle' ? code : `${code} ${path.join()}`;
  const known = new Set(outlineOf(before, plugins).issues.map(({ code, path }) => keyOf(code, track(path))));
  return found.filter(({ code, path }) => !known.has(keyOf(code, path)));
}

export const refusalOf = ({ code, message }: Issue): Refused =>
  code === 'rule_cycle' ? refuse(code) : { ok: false, code: 'new_mistake', params: { message } };

/** Refuses an edit that brings a mistake. Those that were there do not stand in its way. */
export function unlessMistaken(before: unknown, edit: EditResult, plugins?: Plugins): EditResult {
  const [mistake] = edit.ok ? newMistakes(before, edit.definition, plugins, edit.track) : [];
  return mistake ? refusalOf(mistake) : edit;
}
