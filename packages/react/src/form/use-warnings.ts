import type { DataField, FormSpec } from '@formwork/spec';
import { useEffect } from 'react';
import type { CommonProps } from './props.ts';

// Bundlers replace it, as they do for React, and then drop this file's work from a production build.
declare const process: { env: { NODE_ENV?: string } };

function hasField(field: DataField, name: string): boolean {
  if (field.kind === 'list') return hasField(field.item, name);
  if (field.kind === 'value') return false;
  const { pending, members } = field.scope;
  return (
    pending ||
    members.has(name) ||
    [...members].some(([key, member]) => name.startsWith(`${key}.`) && hasField(member, name.slice(key.length + 1)))
  );
}

function warningsOf(spec: FormSpec, { asyncChecks, fieldWidgets }: CommonProps): string {
  const strays = Object.entries({ asyncChecks, fieldWidgets }).flatMap(([prop, byName]) =>
    Object.keys(byName ?? {})
      .filter((name) => !hasField(spec.root, name))
      .map((name) => `${prop} names “${name}”, and there is no such field`),
  );
  return [
    ...spec.warnings.map(({ message, path }) => `${message} (at ${path.join('.') || 'the top'})`),
    ...strays,
  ].join('\n');
}

/** In development, tells of mistakes that do not stop the form. */
export function useWarnings(spec: FormSpec, props: CommonProps): void {
  const text = process.env.NODE_ENV === 'production' ? '' : warningsOf(spec, props);
  useEffect(() => {
    if (text) console.warn(`Formwork: ${text}`);
  }, [text]);
}
