import type { ExportFormat } from '@formwork/client';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { type FormView, titleOf } from '../definitions.ts';
import { useAction } from '../page/use-action.tsx';
import { getClient } from '../session/session.ts';

const FORMATS: [format: ExportFormat, name: string, use: string][] = [
  ['csv', 'CSV', 'For spreadsheets'],
  ['geojson', 'GeoJSON', 'For maps'],
  ['json', 'JSON', 'For programs'],
];
const KEEP_MS = 60_000;

/** Fetched rather than linked to, since a link would have to carry the token. */
export function Downloads({ model, spec, q }: FormView & { q: string }): ReactNode {
  const { run, isBusy, failure } = useAction();

  async function download(format: ExportFormat): Promise<void> {
    const response = await (await getClient()).exportRecords(model, format, { q });
    const href = URL.createObjectURL(await response.blob());
    Object.assign(document.createElement('a'), { href, download: `${titleOf(spec)}.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
  }

  return (
    <div className="row">
      <output className="unseen">{isBusy && 'Preparing…'}</output>
      <DropdownMenu.Root modal={false}>
        <DropdownMenu.Trigger className="button" aria-busy={isBusy}>
          {isBusy ? 'Preparing…' : 'Download'}
        </DropdownMenu.Trigger>
        <DropdownMenu.Content className="menu" align="end" sideOffset={6} collisionPadding={16}>
          {FORMATS.map(([format, name, use]) => (
            <DropdownMenu.Item key={format} onSelect={() => run(() => download(format))}>
              {name} <span className="muted">{use}</span>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Root>
      {failure}
    </div>
  );
}
