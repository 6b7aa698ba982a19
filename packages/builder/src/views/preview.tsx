import { Form } from '@formwork/react';
import { ToggleGroup } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { languagesOf, textsOf } from '../edits/index.ts';
import { Icon } from '../icons/icon.tsx';
import { useEditorState, useTools } from '../state/context.ts';
import { languageName } from './language-name.ts';

/** The form as people will fill it in. Nothing is sent or kept. */
export default function Preview(): ReactNode {
  const { say, plugins, translator, source, direction } = useTools();
  const definition = useEditorState((state) => state.definition);
  const [device, setDevice] = useState('desktop');
  const [language, setLanguage] = useState(translator.locale);
  const [sent, setSent] = useState<object>();
  const languages = [...new Set([translator.locale, ...languagesOf(textsOf(definition, plugins))])];
  return (
    <div className="formwork-builder-page" data-own-undo>
      <div className="formwork-builder-options formwork-builder-dense" data-centered>
        <ToggleGroup.Root
          type="single"
          dir={direction}
          aria-label={say('device')}
          value={device}
          onValueChange={(next) => next && setDevice(next)}
        >
          {(['desktop', 'phone'] as const).map((one) => (
            <ToggleGroup.Item key={one} value={one} className="formwork-builder-tool">
              <Icon name={one} />
              <span>{say(one)}</span>
            </ToggleGroup.Item>
          ))}
        </ToggleGroup.Root>
        {languages.length > 1 && (
          <select
            className="formwork-input"
            aria-label={say('language')}
            value={language}
            onChange={(event) => setLanguage(event.target.value)}
          >
            {languages.map((one) => (
              <option key={one} value={one}>
                {languageName(one, translator.locale)}
              </option>
            ))}
          </select>
        )}
      </div>
      <div className="formwork-builder-device" data-device={device}>
        {sent ? (
          <div className="formwork-builder-message">
            <Icon name="check" />
            <strong>
              <output>{say('preview_sent')}</output>
            </strong>
            {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- The button that had the focus has gone. */}
            <button type="button" className="formwork-button" autoFocus onClick={() => setSent(undefined)}>
              {say('preview_again')}
            </button>
            <pre dir="ltr">{JSON.stringify(sent, null, 2)}</pre>
          </div>
        ) : (
          <Form definition={definition} plugins={plugins} locale={language} source={source} onSubmit={setSent} />
        )}
      </div>
    </div>
  );
}
