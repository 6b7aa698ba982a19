import type { ReactNode } from 'react';
import type { Mistake } from '../state/find-mistakes.ts';
import { Icon } from './icon.tsx';

export const MistakeList = ({ mistakes }: { mistakes: readonly Mistake[] }): ReactNode => (
  <div className="formwork-builder-badges">
    {mistakes.map(({ message, tone }, index) => (
      <span key={index} className="formwork-builder-badge" data-tone={tone}>
        <Icon name="alert" />
        <bdi lang="en">{message}</bdi>
      </span>
    ))}
  </div>
);
