import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { fillInPath, formPath } from '../addresses.ts';
import { inEnglish } from '../definitions.ts';
import { Page } from '../page/page.tsx';
import { Empty, WhenLoaded } from '../page/status.tsx';
import { useLoaded } from '../page/use-loaded.ts';

export function MyForms(): ReactNode {
  const models = useLoaded('models', (client, signal) => client.listModels({ signal }));
  return (
    <Page
      title="Forms"
      intro="Yours, and those that others have opened to you."
      action={
        <Link href="/" className="button" data-primary>
          New form
        </Link>
      }
    >
      <WhenLoaded loaded={models}>
        {(list) =>
          list.length === 0 ? (
            <Empty>
              There are no forms yet. <Link href="/">Write one in the playground</Link>, and publish it.
            </Empty>
          ) : (
            <ul className="card form-list">
              {list.map(({ id, title, description }) => {
                const name = inEnglish(title) === id ? 'Untitled form' : inEnglish(title);
                return (
                  <li key={id}>
                    <div>
                      <Link href={formPath(id)}>{name}</Link>{' '}
                      {id.startsWith('trial-') && <span className="tag">Tried in the playground</span>}
                      <p className="muted">{inEnglish(description)}</p>
                    </div>
                    <Link href={fillInPath(id)} className="button">
                      Fill in<span className="unseen"> {name}</span>
                    </Link>
                  </li>
                );
              })}
            </ul>
          )
        }
      </WhenLoaded>
    </Page>
  );
}
