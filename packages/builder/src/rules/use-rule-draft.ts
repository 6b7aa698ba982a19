import { useMemo, useState } from 'react';
import { fromText, NOT_JSON } from '../edits/json.ts';
import { findMistake, type RuleDiagnostic } from './find-mistake.ts';
import { printRows, readRows, type Rows } from './rows.ts';
import type { RuleScope } from './rule-scope.ts';

interface Draft {
  /** The host's rule, as text. */
  given: string;
  /** What went to the host and has not come back yet. */
  sent: string[];
  /** The rule from before the typing that is now under way. */
  earlier: string;
  text: string;
  /** Missing while the rule is shown as text. */
  rows: Rows | undefined;
}

export interface RuleDraft extends Pick<Draft, 'text' | 'rows'> {
  mistake: RuleDiagnostic | undefined;
  /** What is on screen is not the rule that applies. */
  isUnsaved: boolean;
  fitsRows: boolean;
  setText(this: void, text: string): void;
  setRows(this: void, rows: Rows): void;
  toggleView(this: void): void;
  /** The typing has ended. If in a mistake, the sound beginning of the text must not stay as the rule. */
  leave(this: void): void;
}

const asText = (rule: unknown): string =>
  typeof rule === 'string' ? rule : rule === undefined || rule === null ? '' : JSON.stringify(rule);

/** What is being entered, which reaches the host only while it is a sound rule. */
export function useRuleDraft(scope: RuleScope, value: unknown, onChange: (rule: unknown) => void): RuleDraft {
  const toRows = (text: string): Rows | undefined =>
    scope.isValue || (text.trim() && fromText(text) !== NOT_JSON)
      ? undefined
      : readRows(text, text ? scope.subjects : [], scope.context);
  const open = (text: string, asRows: boolean): Draft => ({
    given: text,
    sent: [],
    earlier: text,
    text,
    rows: asRows ? toRows(text) : undefined,
  });

  const given = asText(value);
  // Rows cannot speak of the choice that `choicesWhen` asks about.
  const [prefersRows, setPrefersRows] = useState(scope.context.property !== 'choicesWhen');
  const [draft, setDraft] = useState(() => open(given, prefersRows));
  if (given !== draft.given) {
    const echo = draft.sent.indexOf(given);
    setDraft(echo < 0 ? open(given, prefersRows) : { ...draft, given, sent: draft.sent.slice(echo + 1) });
  }
  const { text, rows } = draft;
  // The definition may arrive after a rule that names one of its fields.
  const possibleRows = rows ?? toRows(text);
  if (prefersRows && !rows && possibleRows && given === draft.given) setDraft({ ...draft, rows: possibleRows });
  const mistake = useMemo(() => findMistake(text, scope), [text, scope]);
  const latest = draft.sent.at(-1) ?? given;

  function toRule(written: string): unknown {
    // JsonLogic that came as an object goes back as one.
    const logic = typeof value === 'object' && value ? fromText(written) : undefined;
    return typeof logic === 'object' && logic ? logic : written.trim() ? written : undefined;
  }

  function update(next: string, nextRows: Rows | undefined): void {
    const rule = toRule(next);
    // A row that is added, or left unfinished, must not even respell the rule.
    const isUntouched = rows && nextRows && printRows(rows) === next;
    const sends = !isUntouched && asText(rule) !== latest && !findMistake(next, scope);
    setDraft({
      ...draft,
      text: isUntouched ? text : next,
      rows: nextRows,
      earlier: nextRows && sends ? next : draft.earlier,
      sent: sends ? [...draft.sent, asText(rule)] : draft.sent,
    });
    if (sends) onChange(rule);
  }

  return {
    text,
    rows,
    mistake,
    isUnsaved: !!mistake && text !== latest && latest !== '',
    fitsRows: !!possibleRows,
    setText(next) {
      setPrefersRows(false);
      update(next, undefined);
    },
    setRows: (next) => update(printRows(next), next),
    leave() {
      if (!mistake) return setDraft({ ...draft, earlier: latest });
      if (latest === draft.earlier) return;
      setDraft({ ...draft, sent: [...draft.sent, draft.earlier] });
      onChange(toRule(draft.earlier));
    },
    toggleView() {
      setPrefersRows(!rows);
      setDraft({ ...draft, rows: rows ? undefined : possibleRows });
    },
  };
}
