import type { ComponentProps, ReactNode } from 'react';
import type { WidgetProps } from '../widget.ts';
import { asText } from './as-text.ts';

type TextWidget = (props: WidgetProps<string>) => ReactNode;

/** For text that is code or an address: left to right, with no help from the keyboard. */
export const EXACT = { dir: 'ltr', spellCheck: false, autoCapitalize: 'none', autoCorrect: 'off' } as const;

function textArea(attributes: ComponentProps<'textarea'>): TextWidget {
  return function TextArea({ control, value, onChange }) {
    return (
      <textarea
        className="formwork-input"
        rows={4}
        {...attributes}
        {...control}
        value={asText(value)}
        onChange={(event) => onChange(event.target.value)}
      />
    );
  };
}

export const TextArea: TextWidget = textArea({});
export const CodeArea: TextWidget = textArea({ ...EXACT, className: 'formwork-input formwork-code' });

function textBox(attributes: ComponentProps<'input'>): TextWidget {
  return function TextBox(props) {
    const { control, value, onChange, entry } = props;
    const text = asText(value);
    // An <input> would silently drop the line breaks of a loaded value.
    if (entry === 'lines' || text.includes('\n')) {
      return <TextArea {...props} onChange={(lines) => onChange(lines, { entry: 'lines' })} />;
    }
    return (
      <input
        className="formwork-input"
        type="text"
        {...attributes}
        {...control}
        value={text}
        onChange={(event) => onChange(event.target.value)}
      />
    );
  };
}

export const TextBox: TextWidget = textBox({});
export const ExactBox: TextWidget = textBox(EXACT);
// Not `type="email"`: browsers rewrite an international domain there, and hide spaces from the caret.
export const EmailBox: TextWidget = textBox({ ...EXACT, inputMode: 'email' });
export const UrlBox: TextWidget = textBox({ ...EXACT, inputMode: 'url' });
