import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { fillInPath, formPath } from '../addresses.ts';
import { inEnglish } from '../definitions.ts';
import { Page } from '../page/page.tsx';
import { Empty, WhenLoaded } from '../page/status.tsx';
import { serverQuery } from '../session/queries.ts';
import { countAnswers, type ListedForm, listForms } from './list-forms.ts';

/** Of another's form, one may be shown only one's own answers. */
function countText(count: number | undefined, isOwn: boolean): string {
  if (count === undefined || (count === 0 && !isOwn)) return '';
  if (count === 0) return 'No answers yet';
  return `${count.toLocaleString('en')} ${count === 1 ? 'answer' : 'answers'}${isOwn ? '' : ' that you can see'}`;
}

function FormGroup({ heading, forms }: { heading: string; forms: ListedForm[] }): ReactNode {
  const counts = useQuery(
    serverQuery(['totals', forms.map(({ id }) => id)], (client, signal) => countAnswers(client, forms, signal)),
  ).data;
  if (forms.length === 0) return null;
  return (
    <section className="stack form-group" aria-label={heading}>
      <h2>{heading}</h2>
      <ul className="card form-list">
        {forms.map(({ id, title, description, isOwn, isClosed }) => {
          const name = inEnglish(title) === id ? 'Untitled form' : inEnglish(title);
          return (
            <li key={id}>
              <div>
                <Link href={formPath(id)}>{name}</Link> {isClosed && <span className="tag">Closed</span>}{' '}
                {id.startsWith('trial-') && <span className="tag">Tried in the playground</span>}
                <p className="muted">{inEnglish(description)}</p>
                <p>{counts ? countText(counts.get(id), isOwn) : isOwn && '\u00A0'}</p>
              </div>
              <Link href={fillInPath(id)} className="button">
                Fill in<span className="unseen"> {name}</span>
              </Link>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

export function MyForms(): ReactNode {
  const loaded = useQuery(serverQuery(['forms'], listForms));
  return (
    <Page
      title="Forms"
      action={
        <Link href="/" className="button" data-primary>
          New form
        </Link>
      }
    >
      <WhenLoaded query={loaded}>
        {(forms) =>
          forms.length === 0 ? (
            <Empty>
              There are no forms yet. <Link href="/">Write one in the playground</Link>, and publish it.
            </Empty>
          ) : (
            <>
              <FormGroup heading="Yours" forms={forms.filter(({ isOwn }) => isOwn)} />
              <FormGroup heading="Opened to you by others" forms={forms.filter(({ isOwn }) => !isOwn)} />
            </>
          )
        }
      </WhenLoaded>
    </Page>
  );
}
