import { markdownToText } from '@formwork/spec/internal';
import type { Extras } from '../../hooks/context.ts';
import { LazyModule } from '../../hooks/lazy-module.tsx';

export const extrasModule = new LazyModule(() => import('./chunk.ts'));

/** These draw fields, and fields draw these, so they reach the fields through the context. */
export const extras: Extras = {
  FieldAnswer: extrasModule.component((module) => module.FieldAnswer),
  Table: extrasModule.component((module) => module.Table),
  RichText: extrasModule.component(
    (module) => module.RichText,
    ({ text }) => markdownToText(text),
  ),
};
