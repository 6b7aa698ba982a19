import type { ReactNode } from 'react';
import { describe } from '../state/explain.ts';
import { useTools } from '../state/context.ts';
import type { Diagnostic } from '../state/find-mistakes.ts';
import { Icon } from '../icons/icon.tsx';

export function MistakeList({ mistakes }: { mistakes: readonly Diagnostic[] }): ReactNode {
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
