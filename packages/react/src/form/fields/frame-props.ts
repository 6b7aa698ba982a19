import type { CheckContext, FieldNode, Text } from '@formwork/spec';
import { plainLabel } from '@formwork/spec/internal';
import type { FocusEvent } from 'react';
import type { FrameProps, Layout } from '../../components.ts';
import type { FormContextValue } from '../../hooks/context.ts';
import type { FieldState } from '../../state/field-state.ts';
import type { FieldIssue } from '../../widget.ts';
import { frameId } from '../focus/focus.ts';
import { textOf } from '../rich-text/text-of.tsx';
import { labelOf, toolsFor } from './label.ts';

export interface Framing extends Omit<FrameProps, 'children'> {
  /** The label as text alone. */
  name: string;
  describedBy: string | undefined;
}

function note(id: string, issues: readonly FieldIssue[]): FrameProps['error'] {
  if (issues.length === 0) return undefined;
  const messages = issues.filter(({ inline }) => !inline).map(({ message }) => message);
  const text = messages.length > 1 ? [...new Set(messages)].join('\n') : messages[0];
  return text ? { id, text } : undefined;
}

/** What the rules have left a field with, where it would puzzle the reader. */
function remarkOn({ field, verdicts }: FieldState, form: FormContextValue): string | undefined {
  if (verdicts.isIncomplete) return form.message('incomplete_result');
  if (!verdicts.offersNothing || form.readOnly) return undefined;
  const fields = field.logic?.choicesWhen?.inputs.map(({ selection }) => plainLabel(selection.field, form));
  return form.message(fields?.length ? 'no_choices' : 'no_matches', { fields: [...new Set(fields)].join(', ') });
}

/** An item's hint is given once, above its list, unless the list has one of its own. */
function hintOf({ field, parent, isRow }: FieldState): Text | undefined {
  if (field.kind === 'list') return field.hint ?? field.item.hint;
  return isRow && !parent?.field.hint ? undefined : field.hint;
}

/** What a JSON Schema says of a field's looks. In a definition, the same names may be meant for a custom widget. */
export const uiProperties = (field: FieldNode, { store }: Pick<FormContextValue, 'store'>): FieldNode['properties'] =>
  store.spec.adapter ? field.properties : {};

export function isReadOnly(state: FieldState, form: FormContextValue): boolean {
  return (
    form.readOnly ||
    form.disabled ||
    state.field.readOnly ||
    state.verdicts.isReadOnly ||
    (state.parent !== undefined && isReadOnly(state.parent, form))
  );
}

/** To ask only whether a type fills a blank in, without reading the time while a page is prerendered. */
const ANY_DAY = { clock: () => '2000-01-01T00:00:00' } as CheckContext;

/** Whether it gets the mark of a required field. Where leaving a control alone is itself an answer, it does not. */
export function isDemanded({ field, isRequired }: FieldState, form: FormContextValue): boolean {
  const isAnswerAlready =
    field.kind === 'value'
      ? (field.fieldType.untouched ?? field.fieldType.fill?.(field.options, ANY_DAY)) !== undefined
      : field.kind !== 'list' || field.size.min === 0;
  return isRequired && !isAnswerAlready && !form.readOnly;
}

/** `hasWidget` says that the field is entered as a whole, and so is checked as a whole when it is left. */
export function framingOf(state: FieldState, form: FormContextValue, layout: Layout, hasWidget: boolean): Framing {
  const { field, id } = state;
  const hintText = layout === 'bare' || form.readOnly ? undefined : hintOf(state);
  const hint = hintText
    ? {
        id: `${id}-hint`,
        text: plainLabel(field, toolsFor(state, form), hintText),
        content: textOf(state, hintText, form),
      }
    : undefined;
  const error = note(`${id}-error`, state.issues);
  const remark = remarkOn(state, form);
  const warning = note(
    `${id}-warning`,
    remark ? [{ path: [], code: '', message: remark }, ...state.warnings] : state.warnings,
  );
  const describedBy = [hint?.id, error?.id, warning?.id].filter(Boolean).join(' ') || undefined;
  const required = isDemanded(state, form);

  function onBlur({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>): void {
    if (currentTarget.contains(relatedTarget)) return;
    form.afterClick(() => void form.store.leave(state).then((problem) => problem && form.announce(problem)));
  }

  const name = labelOf(state, form);
  const { hidesLabel, inline } = uiProperties(field, form);
  const rootProps = {
    id: frameId(id),
    className: 'formwork-field',
    'aria-describedby': layout === 'group' ? describedBy : undefined,
    'data-field-type': field.type,
    'data-layout': layout === 'label' ? undefined : layout,
    'data-label': hidesLabel && !form.readOnly ? 'hidden' : undefined,
    'data-inline': inline,
    'data-required': required && !state.isRow ? '' : undefined,
    'data-invalid': state.issues.length > 0 ? '' : undefined,
    'data-computed': field.logic?.compute && '',
    'data-checking': state.isChecking ? '' : undefined,
    onBlur: hasWidget ? onBlur : undefined,
  };
  return {
    field,
    layout,
    name,
    label: field.markdown && !state.isRow ? textOf(state, field.label, form) : name,
    controlId: id,
    hint,
    error,
    warning,
    required,
    describedBy,
    rootProps,
  };
}
