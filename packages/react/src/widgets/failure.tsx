import type { ReactNode } from 'react';
import { useFormTools } from '../form/context.ts';

export function Failure({ text, onRetry }: { text: string; onRetry: () => void }): ReactNode {
  return (
    <div className="formwork-failure">
      <span role="alert">{text}</span>
      <button type="button" className="formwork-button" onClick={onRetry}>
        {useFormTools().message('retry')}
      </button>
    </div>
  );
}
