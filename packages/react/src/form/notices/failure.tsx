import type { ReactNode } from 'react';
import { useFormTools } from '../../hooks/context.ts';

export function Failure({ text, onRetry }: { text: string; onRetry: () => void }): ReactNode {
  const { message, components } = useFormTools();
  const { Notice, Button } = components;
  const action = (
    <Button type="button" data-action="retry" onClick={onRetry}>
      {message('retry')}
    </Button>
  );
  return (
    <Notice tone="error" action={action}>
      {text}
    </Notice>
  );
}
