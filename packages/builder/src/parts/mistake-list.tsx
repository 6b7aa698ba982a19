import type { ReactNode } from 'react';
import { describe } from '../messages/explain.ts';
import { useTools } from '../state/context.ts';
import type { Mistake } from '../state/find-mistakes.ts';
import { Icon } from './icon.tsx';

export function MistakeList({ mistakes }: { mistakes: readonly Mistake[] }): ReactNode {
  const tools = useTools();
  return (
    <div className="formwork-builder-badges">
      {mistakes.map((mistake, index) => (
        <span key={index} className="formwork-builder-badge" data-tone={mistake.tone}>
          <Icon name="alert" />
          <bdi lang="en">{describe(tools, mistake)}</bdi>
        </span>
      ))}
    </div>
  );
}
