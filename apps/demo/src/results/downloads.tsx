import type { ExportFormat } from '@formwork/client';
import { DropdownMenu } from 'radix-ui';
import { type ReactNode, useRef, useState } from 'react';
import { type FormView, titleOf } from '../definitions.ts';
import { reasonOf } from '../page/status.tsx';
import { useAction } from '../page/use-action.tsx';
import { getClient } from '../session/session.ts';
import { valuePathsOf } from './field-paths.ts';
import { saveStreamed, saveWhole } from './files/save.ts';
import { useAddress } from './filter/address.ts';
import { mistakeIn, mistakeOf } from './filter/filter.ts';

type Format = ExportFormat | 'xlsx' | 'zip';

const FORMATS: [format: Format, name: string, use: string][] = [
  ['xlsx', 'Excel', 'With labels, for people'],
  ['csv', 'CSV', 'For any spreadsheet'],
  ['geojson', 'GeoJSON', 'For maps'],
  ['json', 'JSON', 'For programs'],
  ['zip', 'Files', 'All in one zip'],
];

/** Fetched rather than linked to, since a link would have to carry the token. */
export function Downloads({ model, spec }: FormView): ReactNode {
  const { filter, isFiltered } = useAddress();
  const { run, isBusy, failure } = useAction((error) => mistakeOf(error) ?? reasonOf(error));
  const [megabytes, setMegabytes] = useState(0);
  const current = useRef<AbortController>(undefined);
  const hasFiles = valuePathsOf(spec).some(({ item }) => 'files' in item.fieldType);

  async function download(format: Format): Promise<void> {
    const mistake = mistakeIn(filter);
    if (mistake) throw new Error(mistake);
    const { signal } = (current.current = new AbortController());
    async function request(): Promise<Response> {
      const client = await getClient();
      return format === 'zip'
        ? client.exportFiles(model, { ...filter, signal })
        : client.exportRecords(model, format, { ...filter, meta: true, locale: 'en', signal });
    }
    setMegabytes(0);
    const save = format === 'zip' ? saveStreamed : saveWhole;
    const name = `${titleOf(spec).replace(/[\\/:*?"<>|]/g, '-')}.${format}`;
    try {
      await save({ name, request, signal, onProgress: (bytes) => setMegabytes(Math.floor(bytes / 1e6)) });
    } catch (error) {
      if (signal.aborted) return;
      throw error instanceof TypeError
        ? new Error('The download broke off. Check your connection, and try again.')
        : error;
    }
  }

  return (
    <>
      <output className="unseen">{isBusy && 'Downloading…'}</output>
      <DropdownMenu.Root modal={false}>
        <DropdownMenu.Trigger className="button" aria-busy={isBusy}>
          {!isBusy ? 'Download' : megabytes > 0 ? `${megabytes} MB so far…` : 'Preparing…'}
        </DropdownMenu.Trigger>
        <DropdownMenu.Content className="menu" align="end" sideOffset={6} collisionPadding={16}>
          {isBusy ? (
            <DropdownMenu.Item onSelect={() => current.current?.abort()}>Cancel the download</DropdownMenu.Item>
          ) : (
            <>
              {isFiltered && (
                <DropdownMenu.Label className="menu-note muted">Only the answers that match</DropdownMenu.Label>
              )}
              {FORMATS.filter(([format]) => format !== 'zip' || hasFiles).map(([format, name, use]) => (
                <DropdownMenu.Item key={format} onSelect={() => run(() => download(format))}>
                  {name} <span className="muted">{use}</span>
                </DropdownMenu.Item>
              ))}
            </>
          )}
        </DropdownMenu.Content>
      </DropdownMenu.Root>
      {failure}
    </>
  );
}
