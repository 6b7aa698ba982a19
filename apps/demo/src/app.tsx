import { lazy, type ReactNode, Suspense } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { FillIn } from './fill-in/fill-in.tsx';
import { MyForms } from './forms/my-forms.tsx';
import logo from './logo.svg';
import { Crash } from './page/crash.tsx';
import { Page } from './page/page.tsx';
import { Empty, Loading } from './page/status.tsx';
import { TokenPage } from './session/token-page.tsx';

// Someone who only fills a form in loads neither the editor nor the results.
const Playground = lazy(() => import('./playground/playground.tsx'));
const Publish = lazy(() => import('./publish/publish.tsx'));
const FormPages = lazy(() => import('./forms/form-pages.tsx'));

function Masthead(): ReactNode {
  const [location] = useLocation();
  const section = /^\/(forms|token)/.exec(location)?.[0] ?? '/';
  const link = (href: string, text: string): ReactNode => (
    <Link href={href} aria-current={section === href ? 'page' : undefined}>
      {text}
    </Link>
  );
  return (
    <header className="masthead">
      <span className="brand">
        <img src={logo} alt="" width={28} height={28} />
        <span>Formwork</span>
      </span>
      <nav className="tabs" aria-label="Main">
        {link('/', 'Playground')}
        {link('/forms', 'Forms')}
        {link('/token', 'Token')}
      </nav>
    </header>
  );
}

function Workshop(): ReactNode {
  return (
    <>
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
    </>
  );
}

export function App(): ReactNode {
  return (
    <Crash>
      <Switch>
        <Route path="/f/:model">{({ model }) => <FillIn key={model} model={decodeURIComponent(model)} />}</Route>
        <Route>
          <Workshop />
        </Route>
      </Switch>
    </Crash>
  );
}
