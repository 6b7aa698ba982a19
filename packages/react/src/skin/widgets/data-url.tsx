import type { ReactNode } from 'react';
import { useFormTools, usePendingWork, type WidgetProps } from '../../core.ts';
import { asText } from '../values.ts';

/** With the file's name in it, as react-jsonschema-form writes one. */
function toDataUrl(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    const name = encodeURIComponent(file.name);
    reader.addEventListener('load', () => resolve(asText(reader.result).replace(';base64,', `;name=${name};base64,`)));
    reader.addEventListener('error', () => reject(reader.error));
    reader.readAsDataURL(file);
  });
}

const nameIn = (url: string): string =>
  new URLSearchParams(/^data:[^,]*;(name=[^;,]*)/.exec(url)?.[1]).get('name') ?? url.slice(0, 40);

/** A file, held in the record as a `data:` URL. */
export function DataUrl({ control, label, value, onChange }: WidgetProps<string>): ReactNode {
  const { message, components } = useFormTools();
  const run = usePendingWork(control);
  const { readOnly, placeholder: _, ...attributes } = control;
  function read(file: File | undefined): void {
    if (!file) return;
    run(async (signal) => {
      const url = await toDataUrl(file);
      if (!signal.aborted) onChange(url);
    }).catch(() => onChange(undefined, { entry: undefined, problems: [{ code: 'invalid' }] }));
  }
  // A file input cannot be told to name a loaded file, so it turns into a box, and keeps the focus.
  return (
    <div className="formwork-line">
      {value ? (
        <components.Input {...control} type="text" readOnly value={nameIn(asText(value))} />
      ) : (
        <components.Input
          {...attributes}
          type="file"
          disabled={readOnly}
          value=""
          onChange={(event) => read(event.target.files?.[0])}
        />
      )}
      {value && !readOnly && (
        <components.Button
          type="button"
          data-action="clear"
          aria-label={`${message('clear')} ${label}`}
          onClick={({ currentTarget }) => {
            currentTarget.parentElement?.querySelector('input')?.focus();
            onChange(undefined);
          }}
        >
          {message('clear')}
        </components.Button>
      )}
    </div>
  );
}
