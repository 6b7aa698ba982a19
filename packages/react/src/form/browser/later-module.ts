import { LazyModule } from '../../hooks/lazy-module.tsx';

export const laterModule = new LazyModule(() => import('./later.ts'));
