import { Form, type FormHandle, type Plugin } from '@formwork/react';
import type { JsonObject } from '@formwork/spec';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Link } from 'wouter';
import { formPath } from '../addresses.ts';
import { publishTrial } from '../publish/publish-model.ts';
import { getClient } from '../session/session.ts';
import type { ValidDefinition } from '../workbench/reading.ts';
import { source } from './source.ts';

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

interface Props {
  sound: ValidDefinition | undefined;
  isStale: boolean;
  plugins: Plugin[];
}

/** The live form and its result. What is submitted goes to the server, into a form that only its author sees. */
export function Preview({ sound, isStale, plugins }: Props): ReactNode {
  const form = useRef<FormHandle>(null);
  const [values, setValues] = useState<unknown>();
  const [savedIn, setSavedIn] = useState<string>();
  useEffect(() => setValues(sound && form.current?.getValues()), [sound]);

  async function save(record: JsonObject): Promise<void> {
    if (!sound) return;
    const model = await publishTrial(sound);
    await (await getClient()).createRecord(model, record);
    setSavedIn(model);
  }

  function change(next: unknown): void {
    setValues(next);
    setSavedIn(undefined);
  }

  return (
    <>
      <section className="pane" data-pane="form" aria-label="Form">
        <div className="pane-head">
          <h2>Form</h2>
          {isStale && sound && <span data-tone="warn">Showing the last version without mistakes</span>}
        </div>
        <div className="pane-body">
          {sound ? (
            <Form
              ref={form}
              definition={sound.spec}
              plugins={plugins}
              source={source}
              onChange={change}
              onSubmit={save}
            />
          ) : (
            <p className="muted">The form appears here once the definition has no mistakes.</p>
          )}
          <output>
            {savedIn && (
              <p ref={bringIntoView} className="note" data-tone="good">
                The server checked this answer and stored it. <Link href={formPath(savedIn)}>See the results</Link>
              </p>
            )}
          </output>
        </div>
      </section>
      <section className="pane" data-pane="result" aria-label="Result">
        <div className="pane-head">
          <h2>Result</h2>
        </div>
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it */}
        <pre className="pane-body" tabIndex={0}>
          {JSON.stringify(values ?? {}, null, 2)}
        </pre>
      </section>
    </>
  );
}
