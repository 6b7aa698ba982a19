import type { Plugin } from '@formwork/react';
import { readJson } from '@formwork/spec';
import { useState } from 'react';
import { useBeforePaint } from './context.ts';
import { Echoes } from './echoes.ts';
import { Editor } from './editor.ts';

const BLANK = { fields: [] };
const SCHEMA = { $schema: '' };

/** Text is read as the form reads it. What cannot be read stays as it is, and the builder says so. */
function toDefinition(value: unknown): unknown {
  if (value === undefined || value === null || value === '') return BLANK;
  // A parsed spec no longer has its author's JSON.
  if (typeof value === 'object' && '~standard' in value)
    return 'style' in value && value.style === 'json-schema' ? SCHEMA : false;
  try {
    return typeof value === 'string' ? readJson(value) : value;
  } catch {
    return value;
  }
}

/** An edit shows at once, whenever the host hands it back. Any other `value` replaces what is shown. */
export function useEditor(value: unknown, onChange: (definition: never) => void, plugins: readonly Plugin[]): Editor {
  const [[editor, echoes]] = useState(() => {
    const definition = toDefinition(value);
    return [new Editor(definition, plugins), new Echoes(definition)] as const;
  });
  useBeforePaint(() =>
    editor.configure(plugins, (definition) => {
      echoes.expect(definition);
      onChange(definition as never);
    }),
  );
  useBeforePaint(() => {
    const definition = toDefinition(value);
    if (echoes.isExternalChange(definition, editor.state.definition)) editor.open(definition);
  }, [value, editor, echoes]);
  return editor;
}
