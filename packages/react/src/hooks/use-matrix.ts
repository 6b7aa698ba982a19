import { getOwn, isRecord } from '@formwork/spec/internal';
import type { WidgetProps } from '../widget.ts';
import { asText } from './as-text.ts';
import { useFormTools } from './context.ts';
import { type ChoiceOption, optionsOf } from './use-choices.ts';

export interface MatrixRow {
  label: string;
  /** Unique on the page: a key, and a name for its radios. */
  name: string;
  /** For its first radio, where the error summary leads. */
  id: string | undefined;
  invalid: boolean;
  /** The key of the option that is picked. */
  selected: string | undefined;
  select(this: void, key: string): void;
}

export interface Matrix {
  rows: readonly MatrixRow[];
  options: readonly ChoiceOption[];
  /** Whether the options' words are short enough to head columns. */
  fitsColumns: boolean;
  /** Absent when there is nothing to clear, or it may not be. */
  clear: (() => void) | undefined;
}

/** The frame has the ids that rows of these names would get. */
const FRAME_PARTS = /^(?:frame|hint|error|warning)$/;
const MIN_COLUMN_LETTERS = 5;
const MAX_LINE_LETTERS = 60;

const lettersFor = ({ label }: ChoiceOption): number =>
  Math.max(MIN_COLUMN_LETTERS, ...label.split(/\s/).map((word) => word.length));

/** For a `matrix`: a group of radios for each row. */
export function useMatrix({ field, value, control, issues, clearable, onChange }: WidgetProps): Matrix {
  const tools = useFormTools();
  const options = optionsOf(field, tools);
  const answers = (field.fieldType.rows?.(field.options) ?? []).map((row) => {
    const key = String(row.value);
    const answer = isRecord(value) ? getOwn(value, key) : undefined;
    // A number may have been loaded as its text.
    const picked =
      options.find((option) => option.value === answer) ?? options.find((option) => asText(option.value) === answer);
    return { key, label: tools.text(row.label), picked };
  });

  function select(rowKey: string, optionKey: string): void {
    if (control.readOnly) return;
    const entries = answers.flatMap(({ key, picked }) => {
      const option = key === rowKey ? options.find((one) => one.key === optionKey) : picked;
      return option ? [[key, option.value]] : [];
    });
    onChange(Object.fromEntries(entries));
  }

  return {
    rows: answers.map(({ key, label, picked }, index) => ({
      label,
      name: `${control.id}:${index}`,
      id: FRAME_PARTS.test(key) ? undefined : `${control.id}-${key}`,
      invalid: issues.some(({ path }) => path.length === 0 || path[0] === key),
      selected: picked?.key,
      select: (optionKey) => select(key, optionKey),
    })),
    options,
    fitsColumns: options.reduce((sum, option) => sum + lettersFor(option), 0) <= MAX_LINE_LETTERS,
    clear: clearable && !control.readOnly && value !== undefined ? () => onChange(undefined) : undefined,
  };
}
