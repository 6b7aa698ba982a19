import type { ExportFormat } from '@formwork/client';
import type { ReactNode } from 'react';
import { type FormView, titleOf } from '../definitions.ts';
import { useAction } from '../page/use-action.tsx';
import { getClient } from '../session/session.ts';

const FORMATS: [ExportFormat, string][] = [
  ['csv', 'CSV'],
  ['geojson', 'GeoJSON'],
  ['json', 'JSON'],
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
    <div className="row downloads">
      <output className="muted">{isBusy ? 'Preparing…' : 'Download'}</output>
      {FORMATS.map(([format, name]) => (
        <button
          key={format}
          type="button"
          className="button"
          aria-label={`Download ${name}`}
          onClick={() => run(() => download(format))}
        >
          {name}
        </button>
      ))}
      {failure}
    </div>
  );
}
