import type { ReactNode } from 'react';
import { type WidgetProps, type InputProps, type TextAreaProps, useFormTools } from '../../core.ts';
import { withoutUnseen } from '../unseen.ts';
import { asText } from '../values.ts';

type TextWidget = (props: WidgetProps<string>) => ReactNode;

/** For text that is code or an address: left to right, with no help from the keyboard. */
export const EXACT = { dir: 'ltr', spellCheck: false, autoCapitalize: 'none', autoCorrect: 'off' } as const;

function textArea(attributes: TextAreaProps): TextWidget {
  return function TextLines({ control, value, onChange }) {
    const { TextArea } = useFormTools().components;
    return (
      <TextArea
        rows={4}
        data-rows={control.rows}
        {...attributes}
        {...control}
        value={asText(value)}
        onChange={(event) => onChange(event.target.value)}
      />
    );
  };
}

export const TextLines: TextWidget = textArea({});
export const CodeArea: TextWidget = textArea({ ...EXACT, className: 'formwork-code' });

/** A token is text with no place for a space at its ends, or for a character that cannot be seen. */
function textBox(attributes: InputProps, isToken = false): TextWidget {
  return function TextBox(props) {
    const { field, control, value, onChange, entry } = props;
    const { Input } = useFormTools().components;
    const text = asText(value);
    // An <input> would silently drop the line breaks of a loaded value.
    if (entry === 'lines' || text.includes('\n')) {
      return <TextLines {...props} onChange={(lines) => onChange(lines, { entry: 'lines' })} />;
    }
    if (isToken || field.properties.isToken === true) {
      // A space shows until the box is left, since it may yet turn out to be in the middle.
      const typed = (entry as { typed?: string } | undefined)?.typed ?? text;
      return (
        <Input
          type="text"
          {...attributes}
          {...control}
          value={typed}
          onChange={({ target }) => {
            const seen = withoutUnseen(target.value);
            onChange(seen.trim(), { entry: { typed: seen } });
          }}
          onBlur={() => typed === text || onChange(text)}
        />
      );
    }
    return (
      <Input type="text" {...attributes} {...control} value={text} onChange={(event) => onChange(event.target.value)} />
    );
  };
}

export const TextBox: TextWidget = textBox({});
export const ExactBox: TextWidget = textBox(EXACT);
export const TokenBox: TextWidget = textBox(EXACT, true);
// Not `type="email"`: browsers rewrite an international domain there, and hide spaces from the caret.
export const EmailBox: TextWidget = textBox({ ...EXACT, inputMode: 'email' }, true);
export const UrlBox: TextWidget = textBox({ ...EXACT, inputMode: 'url' }, true);
export const PhoneBox: TextWidget = textBox({ ...EXACT, type: 'tel' }, true);
