import type { DataField, FieldNode, FormSpec } from '@formwork/spec';
import { useEffect, useMemo } from 'react';
import type { Widgets } from '../../widget.ts';
import { namedWidget } from '../fields/pick-widget.ts';
import type { CommonProps } from '../props.ts';
import { isTable } from '../table/suits.ts';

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

function widgetWarnings({ root }: FormSpec, widgets: Widgets): string[] {
  const warnings = new Set<string>();
  // A field that is met for the first time joins the map, and so this loop.
  const names = new Map<FieldNode, string>([[root, '']]);
  for (const [field, name] of names) {
    const { widget } = field;
    if (widget && widget !== 'hidden' && !isTable(field) && !namedWidget(field, widgets)) {
      const reason = Object.hasOwn(widgets, widget) || widget === 'table' ? 'does not suit it' : 'is not known';
      warnings.add(`The field “${name || field.type}” names the widget “${widget}”, which ${reason}`);
    }
    const inner =
      field.kind === 'object'
        ? field.scope.fields
        : field.kind === 'list'
          ? [field.item]
          : field.kind === 'group'
            ? field.fields
            : [];
    for (const part of inner) if (!names.has(part)) names.set(part, [name, part.name].filter(Boolean).join('.'));
  }
  return [...warnings];
}

function warningsOf(spec: FormSpec, { asyncChecks, fieldWidgets, children }: CommonProps, ofWidgets: string[]): string {
  const strays = Object.entries({ asyncChecks, fieldWidgets }).flatMap(([prop, byName]) =>
    Object.keys(byName ?? {})
      .filter((name) => !hasField(spec.root, name))
      .map((name) => `${prop} names “${name}”, and there is no such field`),
  );
  return [
    ...spec.warnings.map(({ message, path }) => `${message} (at ${path.join('.') || 'the top'})`),
    ...strays,
    ...(spec.layout && children !== undefined
      ? ['A form with children has no steps. To add to a form in steps, use `actions`']
      : []),
    ...ofWidgets,
  ].join('\n');
}

/** In development, tells of mistakes that do not stop the form. */
export function useWarnings(spec: FormSpec, props: CommonProps, widgets: Widgets): void {
  const ofWidgets = useMemo(
    () => (process.env.NODE_ENV === 'production' ? [] : widgetWarnings(spec, widgets)),
    [spec, widgets],
  );
  const text = process.env.NODE_ENV === 'production' ? '' : warningsOf(spec, props, ofWidgets);
  useEffect(() => {
    if (text) console.warn(`Formwork: ${text}`);
  }, [text]);
}
