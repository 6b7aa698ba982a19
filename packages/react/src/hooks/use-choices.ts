import type { Choice, Translator, ValueField } from '@formwork/spec';
import type { WidgetProps } from '../widget.ts';
import { asText } from './as-text.ts';
import { offerOf, valuesOf } from './choice-options.ts';
import { useFormTools } from './context.ts';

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
}

/** Plain text stays as autofill expects it. */
const keyOf = (value: unknown): string =>
  typeof value === 'string' && !value.startsWith('=') ? value : `=${JSON.stringify(value)}`;

export const toOption = (
  { value, label }: { value: unknown; label: Choice['label'] },
  { text }: Translator,
): ChoiceOption => ({
  key: keyOf(value),
  value,
  label: text(label),
});

const known = new WeakMap<ValueField, [locale: string, options: ChoiceOption[]]>();

export function optionsOf(field: ValueField, translator: Translator): readonly ChoiceOption[] {
  const [locale, options] = known.get(field) ?? [];
  if (options && locale === translator.locale) return options;
  const disabled = valuesOf(field.properties.disabledChoices);
  const made = offerOf(field).choices.map((choice) => ({
    ...toOption(choice, translator),
    ...(disabled.includes(choice.value) && { disabled: true }),
  }));
  known.set(field, [translator.locale, made]);
  return made;
}

/** For radios, checkboxes and selects: anything that shows all of a field's choices. */
export function useChoices({ field, value, control, clearable, onChange }: WidgetProps): Choices {
  const tools = useFormTools();
  const { isMultiple } = offerOf(field);
  const picked = valuesOf(value);
  const offered = optionsOf(field, tools);
  // A stray must be seen to be changed.
  const strays = picked.filter((one) => !offered.some((option) => option.value === one));
  const options =
    strays.length > 0
      ? [...offered, ...strays.map((one) => toOption({ value: one, label: asText(one) }, tools))]
      : offered;
  const selected = picked.map(keyOf);

  function select(key: string): void {
    if (control.readOnly || options.some((option) => option.key === key && option.disabled)) return;
    if (!isMultiple) return onChange(options.find((option) => option.key === key)?.value);
    const next = options.filter((option) => selected.includes(option.key) !== (option.key === key));
    onChange(next.length > 0 ? next.map((option) => option.value) : undefined);
  }

  const canClear = clearable && !control.readOnly && value !== undefined;
  return { options, multiple: isMultiple, selected, select, clear: canClear ? () => onChange(undefined) : undefined };
}
