import type { FormSpec } from '@formwork/spec';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { Tabs } from 'radix-ui';
import { type KeyboardEvent, lazy, type ReactNode, Suspense } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { fillInPath, formPath } from '../addresses.ts';
import { type ResultsView, titleOf, toSpec } from '../definitions.ts';
import { Page } from '../page/page.tsx';
import { Empty, isAllowed, Loading, WhenLoaded } from '../page/status.tsx';
import { Charts } from '../results/charts/charts.tsx';
import { withEmbeddedModels } from '../results/embedded-models.ts';
import { useAddress } from '../results/filter/address.ts';
import { FilterBar } from '../results/filter/filter-bar.tsx';
import { WhenFilterIsSound } from '../results/filter/when-filtered.tsx';
import { EditRecord, ViewRecord } from '../results/record.tsx';
import { ResultsMap, shapeFieldOf } from '../results/map/results-map.tsx';
import { Table } from '../results/table.tsx';
import { serverQuery } from '../session/queries.ts';
import { Share } from './share.tsx';

const EditForm = lazy(() => import('./edit/edit-form.tsx'));

const useMayEdit = ({ model, definition }: ResultsView): UseQueryResult<boolean> =>
  useQuery(
    serverQuery(['may edit', model], (client, signal) =>
      isAllowed(client.putDefinition(model, definition, { validateOnly: true, signal })),
    ),
  );

/** Space chooses a tab, but does nothing on a link. */
function followOnSpace(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== ' ') return;
  event.preventDefault();
  event.currentTarget.click();
}

interface ViewsProps extends ResultsView {
  /** With its embedded models. A `<Form>` loads those itself, and explains one that is missing. */
  wholeSpec: FormSpec;
  onSaved: () => void;
}

function Views({ wholeSpec, onSaved, ...view }: ViewsProps): ReactNode {
  const results = { ...view, spec: wholeSpec };
  const mayEdit = useMayEdit(view);
  const [location] = useLocation();
  const section = location.split('/')[3] || 'records';
  const isFiltered = /^\/forms\/[^/]+(?:\/map|\/charts)?\/?$/.test(location);
  const search = useAddress().searchWith({ pages: '', from: '' });
  // Each tab is a link, so that it has an address and opens in a new window.
  const tab = (name: string, text: string): ReactNode => (
    <Tabs.Trigger asChild value={name} type={undefined} onKeyDown={followOnSpace}>
      <Link href={(name === 'records' ? formPath(view.model) : formPath(view.model, name)) + search}>{text}</Link>
    </Tabs.Trigger>
  );
  return (
    <Tabs.Root className="views" value={section} activationMode="manual">
      <Tabs.List className="tabs" data-ruled aria-label="This form">
        {tab('records', 'Answers')}
        {shapeFieldOf(view.spec) && tab('map', 'Map')}
        {tab('charts', 'Charts')}
        {tab('share', 'Share')}
        {(mayEdit.data === true || section === 'edit') && tab('edit', 'Edit')}
      </Tabs.List>
      <Tabs.Content className="views" value={section}>
        {isFiltered && <FilterBar {...results} />}
        <Switch>
          <Route path="/forms/:model">
            <WhenFilterIsSound>
              <Table {...results} />
            </WhenFilterIsSound>
          </Route>
          <Route path="/forms/:model/map">
            <WhenFilterIsSound>
              <ResultsMap {...results} />
            </WhenFilterIsSound>
          </Route>
          <Route path="/forms/:model/charts">
            <WhenFilterIsSound>
              <Charts {...results} />
            </WhenFilterIsSound>
          </Route>
          <Route path="/forms/:model/share">
            <Share {...view} />
          </Route>
          <Route path="/forms/:model/edit">
            <WhenLoaded query={mayEdit}>
              {(may) =>
                may ? (
                  <Suspense fallback={<Loading />}>
                    <EditForm {...view} onSaved={onSaved} />
                  </Suspense>
                ) : (
                  <Empty>You may not change this form. If it is yours, copy your token to this browser.</Empty>
                )
              }
            </WhenLoaded>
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
  const loaded = useQuery(
    serverQuery(['form', model], async (client, signal) => {
      const { value: definition } = await client.getDefinition(model, { signal });
      const spec = toSpec(definition);
      return { definition, spec, wholeSpec: await withEmbeddedModels(spec, client.sourceFor(model), signal) };
    }),
  );
  const action = loaded.data && (
    <Link href={fillInPath(model)} className="button">
      Fill in
    </Link>
  );
  return (
    <Page title={loaded.data ? titleOf(loaded.data.spec) : 'Form'} width="wide" action={action}>
      <WhenLoaded query={loaded}>
        {(form) => <Views model={model} {...form} onSaved={() => void loaded.refetch()} />}
      </WhenLoaded>
    </Page>
  );
}
