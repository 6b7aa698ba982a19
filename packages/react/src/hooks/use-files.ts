import type { ValueField } from '@formwork/spec';
import type { WidgetProps } from '../widget.ts';
import type { Files } from './files/use-file-field.ts';
import { LazyModule } from './lazy-module.tsx';

// What the entry exports and a lazy widget uses, esbuild puts in every page. So the entry has only this stand-in.
export const fileFieldModule = new LazyModule(() => import('./files/use-file-field.ts'));

/** By its type's trait, or as JSON Schema's `data-url`. */
export const holdsFiles = ({ fieldType, widget, properties }: ValueField): boolean =>
  'files' in fieldType || [widget, properties.fallbackWidget].includes('data-url');

/**
 * All that a widget for files does: picking, dropping, pasting, uploading and saying so. It takes the widget's props.
 * Its code loads on first use, and the form shows the field as loading meanwhile.
 */
export function useFiles(props: Pick<WidgetProps, 'control'>): Files {
  const { useFileField } = fileFieldModule.read();
  return useFileField(props);
}
