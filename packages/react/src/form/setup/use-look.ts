import { useMemo } from 'react';
import type { Components } from '../../components.ts';
import { useStable } from '../../hooks/use-stable.ts';
import type { Widget, Widgets } from '../../widget.ts';
import type { CommonProps, Skin } from '../props.ts';
import { useSteadyComponents } from './use-steady-components.tsx';

export interface Look extends Skin {
  fieldWidgets: Readonly<Record<string, Widget>> | undefined;
}

/** `{ Button: isPlain ? undefined : Fancy }` must leave the one beneath it. */
function merge<Layer extends object>(layers: readonly (Partial<Layer> | undefined)[]): Layer {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, part]) => part !== undefined);
  return Object.assign(Object.create(null) as Layer, Object.fromEntries(entries));
}

/** The skin's widgets and parts, with the plugins' over them, and the host's own over those. */
export function useLook(skin: Skin, props: CommonProps, editedId?: string): Look {
  const { plugins = [], frame } = props;
  const layers = useStable(plugins.map(({ widgets, components }) => ({ widgets, components })));
  const widgets = useSteadyComponents(props.widgets, props, editedId);
  const fieldWidgets = useSteadyComponents(props.fieldWidgets, props, editedId);
  const components = useSteadyComponents(
    frame ? { Frame: frame, ...props.components } : props.components,
    props,
    editedId,
  );
  return useMemo(
    () => ({
      widgets: merge<Widgets>([skin.widgets, ...layers.map((layer) => layer.widgets), widgets]),
      components: merge<Components>([skin.components, ...layers.map((layer) => layer.components), components]),
      fieldWidgets,
    }),
    [skin, layers, widgets, components, fieldWidgets],
  );
}
