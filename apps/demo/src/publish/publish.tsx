import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { formPath, playgroundPath } from '../addresses.ts';
import { titleOf } from '../definitions.ts';
import { Page } from '../page/page.tsx';
import { Empty } from '../page/status.tsx';
import { useAction } from '../page/use-action.tsx';
import { useReading } from '../workbench/reading.ts';
import { getWork } from '../workbench/workbench.ts';
import { Access, withPreset } from './access.tsx';
import { publish } from './publish-model.ts';

export default function Publish({ example }: { example?: string }): ReactNode {
  const [, navigate] = useLocation();
  const { sound, diagnostics } = useReading(getWork(example));
  const [permissions, setPermissions] = useState(() => withPreset({}, 'poll'));
  const { run, isBusy, failure } = useAction();
  if (!sound) {
    return (
      <Page title="Publish">
        <Empty>
          The definition has a mistake: {diagnostics[0]?.message}.{' '}
          <Link href={playgroundPath(example)}>Fix it in the playground</Link>.
        </Empty>
      </Page>
    );
  }

  if (sound.spec.root.scope.fields.length === 0) {
    return (
      <Page title="Publish">
        <Empty>
          This form has no questions yet. <Link href={playgroundPath(example)}>Add one in the playground</Link>.
        </Empty>
      </Page>
    );
  }

  const send = (): void => run(async () => navigate(formPath(await publish(sound, permissions), 'share')));
  return (
    <Page
      title={`Publish “${titleOf(sound.spec)}”`}
      intro="You get a link to share. You can change the form and its permissions later, under Forms."
    >
      <div className="card stack">
        {!sound.spec.title && sound.spec.style === 'daybed' && (
          <p className="note" data-tone="warn">
            This form has no title. To give it one, <Link href={playgroundPath(example)}>go back</Link> and click
            “Untitled form”.
          </p>
        )}
        <Access permissions={permissions} self={undefined} onChange={setPermissions} />
        {failure}
        <div className="row">
          <button type="button" className="button" data-primary aria-busy={isBusy} onClick={send}>
            {isBusy ? 'Publishing…' : 'Publish and get a link'}
          </button>
          <Link href={playgroundPath(example)} className="button">
            Back to the playground
          </Link>
        </div>
      </div>
    </Page>
  );
}
