import { useFormTools, type WidgetProps } from '@formwork/react';
import type { ValueField } from '@formwork/spec';
import { type ComponentType, type ReactNode, useEffect, useState } from 'react';

export type QueryProps = WidgetProps<string, unknown, ValueField<{ allowUpdate: boolean }>>;

/** The editor needs this, and a simulated DOM such as jsdom lacks it. */
const canMeasureText = (): boolean => 'getClientRects' in Range.prototype;

/** A text area, which the editor replaces once it has loaded. If it never does, the text area still works. */
export function QueryWidget(props: QueryProps): ReactNode {
  const { control, onChange } = props;
  const { TextArea } = useFormTools().components;
  const [Editor, setEditor] = useState<ComponentType<QueryProps>>();
  const [isInUse, setInUse] = useState(false);
  const value = typeof props.value === 'string' ? props.value : (JSON.stringify(props.value) ?? '');
  useEffect(() => {
    if (canMeasureText()) import('./editor.tsx').then((loaded) => setEditor(() => loaded.default), console.warn);
  }, []);

  // Someone who has started typing keeps their box until they leave it.
  if (Editor && !isInUse) return <Editor {...props} value={value} />;
  return (
    <TextArea
      className="formwork-code"
      dir="ltr"
      rows={4}
      spellCheck={false}
      {...control}
      value={value}
      onChange={(event) => onChange(event.target.value)}
      onFocus={() => Editor || setInUse(true)}
      onBlur={() => setInUse(false)}
    />
  );
}
