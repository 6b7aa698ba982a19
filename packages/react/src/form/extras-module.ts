import { LazyModule } from '../hooks/lazy-module.tsx';

export const extrasModule = new LazyModule(() => import('./extras.ts'));
