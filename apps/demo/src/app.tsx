import { lazy, type ReactNode, Suspense } from 'react';
import { Route, Switch } from 'wouter';
import { FillIn } from './fill-in/fill-in.tsx';
import { Crash } from './page/crash.tsx';
import { Loading } from './page/status.tsx';

// Someone who only fills a form in loads neither the menus, the editor nor the results.
const Workshop = lazy(() => import('./workshop.tsx'));

export function App(): ReactNode {
  return (
    <Crash>
      <Switch>
        <Route path="/f/:model">{({ model }) => <FillIn key={model} model={decodeURIComponent(model)} />}</Route>
        <Route>
          <Suspense fallback={<Loading />}>
            <Workshop />
          </Suspense>
        </Route>
      </Switch>
    </Crash>
  );
}
