import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formPath } from '../addresses.ts';
import { Empty } from '../page/status.tsx';
import { useAddress } from './filter/address.ts';

export const answers = (count: number): string => `${count.toLocaleString('en')} ${count === 1 ? 'answer' : 'answers'}`;

export function NoAnswers({ model }: { model: string }): ReactNode {
  const { filter, isFiltered, get } = useAddress();
  if (filter.since ?? filter.until)
    return <Empty>No answer matches. A range of dates leaves out those whose time was not recorded.</Empty>;
  if (isFiltered || get('pages')) return <Empty>No answer matches.</Empty>;
  return (
    <Empty>
      No answers yet. <Link href={formPath(model, 'share')}>Share the link</Link> to get some.
    </Empty>
  );
}

export function Total({ count }: { count: number | undefined }): ReactNode {
  const { isFiltered } = useAddress();
  const suffix = isFiltered ? ` ${count === 1 ? 'matches' : 'match'}` : '';
  return <output className="total">{count === undefined ? 'Counting…' : answers(count) + suffix}</output>;
}
