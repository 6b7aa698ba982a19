import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formPath } from '../addresses.ts';
import { Empty } from '../page/status.tsx';

export const answers = (count: number): string => `${count.toLocaleString('en')} ${count === 1 ? 'answer' : 'answers'}`;

export const NoAnswers = ({ model }: { model: string }): ReactNode => (
  <Empty>
    No answers yet. <Link href={formPath(model, 'share')}>Share the link</Link> to get some.
  </Empty>
);
