import { QueryClientProvider } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense } from 'react';
import { Link, Route, Switch } from 'wouter';
import { MyForms } from './forms/my-forms.tsx';
import { Masthead } from './page/masthead.tsx';
import { Page } from './page/page.tsx';
import { Empty, Loading } from './page/status.tsx';
import { TokenPage } from './account/token-page.tsx';
import { queryClient } from './session/queries.ts';

const Playground = lazy(() => import('./playground/playground.tsx'));
const Publish = lazy(() => import('./publish/publish.tsx'));
const FormPages = lazy(() => import('./forms/form-pages.tsx'));

/** Every page for those who write forms and read their answers. */
export default function Workshop(): ReactNode {
  return (
    <QueryClientProvider client={queryClient}>
      <Masthead />
      <Suspense fallback={<Loading />}>
        <Switch>
          <Route path={/^\/(?:examples\/(?<example>\w+))?$/}>{({ example }) => <Playground example={example} />}</Route>
          <Route path={/^(?:\/examples\/(?<example>\w+))?\/publish$/}>
            {({ example }) => <Publish example={example} />}
          </Route>
          <Route path="/forms">
            <MyForms />
          </Route>
          <Route path="/forms/:model/*?">
            {({ model }) => <FormPages key={model} model={decodeURIComponent(model)} />}
          </Route>
          <Route path="/token">
            <TokenPage />
          </Route>
          <Route>
            <Page title="Page not found">
              <Empty>
                There is nothing at this address. <Link href="/">Go to the playground</Link>.
              </Empty>
            </Page>
          </Route>
        </Switch>
      </Suspense>
    </QueryClientProvider>
  );
}
