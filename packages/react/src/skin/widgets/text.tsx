import type { ReactNode } from 'react';
import { type WidgetProps, type InputProps, type TextAreaProps, useFormTools } from '../../core.ts';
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

function textBox(attributes: InputProps): TextWidget {
  return function TextBox(props) {
    const { control, value, onChange, entry } = props;
    const { Input } = useFormTools().components;
    const text = asText(value);
    // An <input> would silently drop the line breaks of a loaded value.
    if (entry === 'lines' || text.includes('\n')) {
      return <TextLines {...props} onChange={(lines) => onChange(lines, { entry: 'lines' })} />;
    }
    return (
      <Input type="text" {...attributes} {...control} value={text} onChange={(event) => onChange(event.target.value)} />
    );
  };
}

export const TextBox: TextWidget = textBox({});
export const ExactBox: TextWidget = textBox(EXACT);
// Not `type="email"`: browsers rewrite an international domain there, and hide spaces from the caret.
export const EmailBox: TextWidget = textBox({ ...EXACT, inputMode: 'email' });
export const UrlBox: TextWidget = textBox({ ...EXACT, inputMode: 'url' });
