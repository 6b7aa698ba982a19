import { DefinitionError, type FormSpec, type Translator } from '@formwork/spec';
import { type ReactNode, useMemo } from 'react';
import { FormContext, type FormTools } from '../../hooks/context.ts';
import type { CommonProps, Skin } from '../props.ts';
import { useLook } from './use-look.ts';
import { useSource } from './use-source.ts';
import { useSpec } from './use-spec.ts';
import { useTranslator } from './use-translator.ts';

/** The host's props, untouched, so that a render of the host can be told from one of the form's own. */
export interface ViewProps<Props> {
  given: Props;
  skin: Skin;
}

export interface Ready extends Pick<CommonProps, 'source'> {
  spec: FormSpec;
  translator: Translator;
  retryModels: (() => void) | undefined;
}

interface BadDefinitionProps extends ViewProps<CommonProps> {
  error: DefinitionError;
  translator: Translator;
}

function BadDefinition({ given, skin, error, translator }: BadDefinitionProps): ReactNode {
  const { components } = useLook(skin, given);
  const tools = useMemo(
    (): FormTools => ({ ...translator, components, source: undefined, announce() {} }),
    [translator, components],
  );
  const { Root, Notice } = components;
  return (
    <FormContext.Provider value={tools}>
      <Root as="div" rootProps={{ className: 'formwork' }}>
        <Notice tone="error" details={error.message}>
          {translator.message('bad_definition')}
        </Notice>
      </Root>
    </FormContext.Provider>
  );
}

/** Renders with the definition read, or says what is wrong with it. */
export function useReadDefinition(view: ViewProps<CommonProps>, render: (ready: Ready) => ReactNode): ReactNode {
  const { given } = view;
  const source = useSource(given.source);
  const { spec, retryModels } = useSpec(given.definition, given.plugins ?? [], source);
  const translator = useTranslator(spec instanceof DefinitionError ? undefined : spec, given);
  if (spec instanceof DefinitionError) return <BadDefinition {...view} error={spec} translator={translator} />;
  return render({ spec, source, translator, retryModels });
}
