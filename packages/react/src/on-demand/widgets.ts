import type { ReactNode } from 'react';
import type { Layout } from '../widget.ts';
import { onDemand } from './on-demand.tsx';

const asGroup = <Props>(widget: (props: Props) => ReactNode): typeof widget & { layout: Layout } =>
  Object.assign(widget, { layout: 'group' as const });

export const ShapeEditor = asGroup(onDemand('extras', (module) => module.ShapeEditor));
export const TripleEditor = asGroup(onDemand('extras', (module) => module.TripleEditor));
export const Mapping = asGroup(onDemand('extras', (module) => module.Mapping));
export const AnyList = asGroup(onDemand('extras', (module) => module.AnyList));
export const IdList = asGroup(onDemand('extras', (module) => module.IdList));
