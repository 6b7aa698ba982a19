import { Tabs } from 'radix-ui';
import type { KeyboardEvent, ReactNode } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { fillInPath, formPath } from '../addresses.ts';
import { type FormView, loadSpec, titleOf } from '../definitions.ts';
import { Page } from '../page/page.tsx';
import { Empty, WhenLoaded } from '../page/status.tsx';
import { useLoaded } from '../page/use-loaded.ts';
import { Charts } from '../results/charts.tsx';
import { EditRecord, ViewRecord } from '../results/record.tsx';
import { ResultsMap, shapeFieldOf } from '../results/results-map.tsx';
import { Table } from '../results/table.tsx';
import { Share } from './share.tsx';

/** Space chooses a tab, but does nothing on a link. */
function followOnSpace(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== ' ') return;
  event.preventDefault();
  event.currentTarget.click();
}

function Views(view: FormView): ReactNode {
  const [location] = useLocation();
  const section = location.split('/')[3] || 'records';
  // Each tab is a link, so that it has an address and opens in a new window.
  const tab = (name: string, text: string): ReactNode => (
    <Tabs.Trigger asChild value={name} type={undefined} onKeyDown={followOnSpace}>
      <Link href={name === 'records' ? formPath(view.model) : formPath(view.model, name)}>{text}</Link>
    </Tabs.Trigger>
  );
  return (
    <Tabs.Root className="views" value={section} activationMode="manual">
      <Tabs.List className="tabs" data-ruled aria-label="This form">
        {tab('records', 'Answers')}
        {shapeFieldOf(view.spec) && tab('map', 'Map')}
        {tab('charts', 'Charts')}
        {tab('share', 'Share')}
      </Tabs.List>
      <Tabs.Content className="views" value={section}>
        <Switch>
          <Route path="/forms/:model">
            <Table {...view} />
          </Route>
          <Route path="/forms/:model/map">
            <ResultsMap {...view} />
          </Route>
          <Route path="/forms/:model/charts">
            <Charts {...view} />
          </Route>
          <Route path="/forms/:model/share">
            <Share {...view} />
          </Route>
          <Route path="/forms/:model/records/:id">
            {({ id }) => <ViewRecord key={id} {...view} id={decodeURIComponent(id)} />}
          </Route>
          <Route path="/forms/:model/records/:id/edit">
            {({ id }) => <EditRecord key={id} {...view} id={decodeURIComponent(id)} />}
          </Route>
          <Route>
            <Empty>There is nothing at this address.</Empty>
          </Route>
        </Switch>
      </Tabs.Content>
    </Tabs.Root>
  );
}

/** Everything about one published form. */
export default function FormPages({ model }: { model: string }): ReactNode {
  const loaded = useLoaded(model, (client, signal) => loadSpec(client, model, signal));
  const action = loaded.value && (
    <Link href={fillInPath(model)} className="button">
      Fill in
    </Link>
  );
  return (
    <Page title={loaded.value ? titleOf(loaded.value) : 'Form'} width="wide" action={action}>
      <WhenLoaded loaded={loaded}>{(spec) => <Views model={model} spec={spec} />}</WhenLoaded>
    </Page>
  );
}
