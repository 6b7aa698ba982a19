import { RuleEditor } from '@formwork/builder';
import '@formwork/builder/styles.css';
import type { ReactNode } from 'react';
import { PLUGINS } from '../../definitions.ts';
import { useTyped } from './use-typed.ts';

export default function RuleRows({ definition }: { definition: unknown }): ReactNode {
  const [where, setWhere] = useTyped('where');
  return (
    <RuleEditor
      label="Only answers where"
      definition={definition}
      plugins={PLUGINS}
      value={where}
      onChange={setWhere}
    />
  );
}
