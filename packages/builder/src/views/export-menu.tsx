import { parseDefinition, toJsonSchema } from '@formwork/spec';
import type { ReactElement, ReactNode } from 'react';
import { nameFromLabel } from '../edits/index.ts';
import { Menu } from '../parts/menu.tsx';
import { textOf } from '../state/cards.ts';
import { useTools } from '../state/context.ts';

function download(name: string, json: unknown): void {
  const href = URL.createObjectURL(new Blob([`${JSON.stringify(json, null, 2)}\n`], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export default function ExportMenu({ trigger }: { trigger: ReactElement }): ReactNode {
  const { editor, plugins, say, translator } = useTools();
  const fileName = (): string => nameFromLabel(textOf(editor.state.outline.properties.title, translator), 'form');

  function exportSchema(): void {
    try {
      const spec = parseDefinition(editor.state.definition, { plugins });
      download(`${fileName()}.schema.json`, toJsonSchema(spec, { locale: translator.locale }));
    } catch (error) {
      editor.update({ refusal: { code: 'new_mistake', params: { message: (error as Error).message } } });
    }
  }
  const items = [
    {
      label: say('export_definition'),
      detail: say('export_definition_hint'),
      onSelect: () => download(`${fileName()}.json`, editor.state.definition),
    },
    { label: 'JSON Schema', detail: say('export_schema_hint'), onSelect: exportSchema },
  ];
  return <Menu trigger={trigger} items={items} />;
}
