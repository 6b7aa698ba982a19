import type { Choice, Translator, ValueField } from '@formwork/spec';
import { createElement, type ReactNode } from 'react';
import type { WidgetProps } from '../widget.ts';
import { asText } from './as-text.ts';
import { codeOf, isOwnAnswer, keyOf, offerOf, valuesOf } from './choice-options.ts';
import { useFormTools } from './context.ts';
import { OtherBox } from './other-box.tsx';

export interface ChoiceOption {
  /** Text that stands for the value in the DOM. It keeps `1` and `"1"` apart. */
  key: string;
  value: unknown;
  label: string;
  /** It is shown, and cannot be picked. */
  disabled?: boolean;
}

export interface Choices {
  /** The field's choices, and any loaded value that is not among them. Every row of a list gets the same array. */
  options: readonly ChoiceOption[];
  multiple: boolean;
  /** The keys of the options that are picked. */
  selected: readonly string[];
  /** Picks an option or, of several, picks or drops it. A key that is no option's leaves one choice unanswered. */
  select(this: void, key: string): void;
  /** Absent when there is nothing to clear, or it may not be. */
  clear: (() => void) | undefined;
  /** The box of "Other", while that option is picked. Draw it after the options. */
  otherBox: ReactNode;
}

export const toOption = (
  { value, label, disabled }: Omit<Choice, 'value'> & { value: unknown },
  { text }: Translator,
  field?: ValueField,
): ChoiceOption => ({
  key: keyOf(value),
  value,
  label: text(label),
  ...((disabled ?? valuesOf(field?.properties.disabledChoices).includes(value)) && { disabled: true }),
});

const known = new WeakMap<ValueField, [text: Translator['text'], options: ChoiceOption[]]>();

export function optionsOf(field: ValueField, translator: Translator): readonly ChoiceOption[] {
  const [text, options] = known.get(field) ?? [];
  if (options && text === translator.text) return options;
  const made = offerOf(field).choices.map((choice) => toOption(choice, translator, field));
  known.set(field, [translator.text, made]);
  return made;
}

/** No value has this key, since it is not JSON. */
const OTHER = '=other';

/** Kept beside the value while "Other" is picked, since its text may be blank, or spell a choice on the way. */
interface OtherEntry {
  otherText: string;
  listed: unknown[];
}

function splitAnswer({ field, value, entry }: WidgetProps): { otherText: string | undefined; listed: unknown[] } {
  const picked = valuesOf(value).map((one) => codeOf(field, one) ?? one);
  const kept = entry as OtherEntry | undefined;
  // A rule may since have taken a choice out of the value.
  if (kept?.otherText !== undefined) return { ...kept, listed: kept.listed.filter((one) => picked.includes(one)) };
  const otherText = picked.find((one) => isOwnAnswer(field, one));
  return { otherText, listed: picked.filter((one) => one !== otherText) };
}

/** For radios, checkboxes and selects: anything that shows all of a field's choices. */
export function useChoices(props: WidgetProps): Choices {
  const { field, label, value, control, issues, clearable, onChange } = props;
  const tools = useFormTools();
  const { isMultiple, hasOther } = offerOf(field);
  const { otherText, listed } = splitAnswer(props);
  const isOtherPicked = otherText !== undefined;
  const offered = optionsOf(field, tools);
  // A stray must be seen to be changed.
  const added = listed
    .filter((one) => !offered.some((option) => option.value === one))
    .map((one) => toOption({ value: one, label: asText(one) }, tools));
  if (hasOther) added.push({ key: OTHER, value: '', label: tools.message('other') });
  const options = added.length > 0 ? [...offered, ...added] : offered;
  const selected = [...listed.map(keyOf), ...(isOtherPicked ? [OTHER] : [])];

  function answer(values: unknown[], text: string | undefined): void {
    const typed = text?.trim() ?? '';
    const code = codeOf(field, typed);
    // A choice's own words may stand for it, unless a rule can take it away. Its code alone may not.
    const isSame = ({ value: one, label: words }: ChoiceOption): boolean =>
      one === code && words.toLowerCase() === typed.toLowerCase();
    const isTaken = code !== undefined && (field.logic?.choicesWhen !== undefined || !offered.some(isSame));
    const all = typed && !isTaken ? [...new Set([...values, code ?? typed])] : values;
    const next = isMultiple && all.length > 0 ? all : all[0];
    if (text === undefined) return onChange(next);
    const entry: OtherEntry = { otherText: text, listed: values };
    const problem = { code: typed ? 'other_taken' : 'other_blank', params: { text: typed }, at: ['other'] };
    onChange(next, { entry, problems: typed && !isTaken ? [] : [problem] });
  }

  function select(key: string): void {
    if (control.readOnly || options.some((option) => option.key === key && option.disabled)) return;
    const next = options.filter((option) => (isMultiple && selected.includes(option.key)) !== (option.key === key));
    const values = next.filter((option) => option.key !== OTHER).map((option) => option.value);
    answer(values, values.length < next.length ? (otherText ?? '') : undefined);
  }

  const canClear = clearable && !control.readOnly && (value !== undefined || isOtherPicked);
  return {
    options,
    multiple: isMultiple,
    selected,
    select,
    clear: canClear ? () => onChange(undefined) : undefined,
    otherBox:
      isOtherPicked &&
      createElement(OtherBox, { label, control, issues, text: otherText, onType: (text) => answer(listed, text) }),
  };
}
