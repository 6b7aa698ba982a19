import { DefinitionError, type FormSpec, type Translator } from '@formwork/spec';
import type { ReactNode } from 'react';
import type { CommonProps } from './props.ts';
import { useSource } from './use-source.ts';
import { useSpec } from './use-spec.ts';
import { useTranslator } from './use-translator.ts';

export interface Ready extends Pick<CommonProps, 'source'> {
  spec: FormSpec;
  translator: Translator;
  retryModels: (() => void) | undefined;
}

/** Renders with the definition read, or says what is wrong with it. */
export function useReadDefinition(props: CommonProps, render: (ready: Ready) => ReactNode): ReactNode {
  const source = useSource(props.source);
  const { spec, retryModels } = useSpec(props.definition, props.plugins ?? [], source);
  const translator = useTranslator(spec instanceof DefinitionError ? undefined : spec, props);
  if (!(spec instanceof DefinitionError)) return render({ spec, source, translator, retryModels });
  return (
    <div className="formwork">
      <div className="formwork-summary" role="alert">
        <p>{translator.message('bad_definition')}</p>
        <pre dir="ltr">{spec.message}</pre>
      </div>
    </div>
  );
}
