import type { ReactNode } from 'react';
import { isLongList } from './field-controls.ts';
import { CodePanel } from './panel.tsx';

const shorten = (_key: string, value: unknown): unknown => (isLongList(value) ? [...value.slice(0, 2), '…'] : value);

export function DefinitionPanel({ definition }: { definition: unknown }): ReactNode {
  const code = JSON.stringify(definition, null, 2);
  return <CodePanel title="Definition" code={code} excerpt={JSON.stringify(definition, shorten, 2)} />;
}
