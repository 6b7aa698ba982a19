import { readJson, type Text } from '@formwork/spec';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { EXAMPLES } from '../../../../examples/index.ts';
import { playgroundPath } from '../addresses.ts';
import { titleOf } from '../definitions.ts';
import { getWork, isEdited, ownForms } from '../workbench/workbench.ts';

function nameOf(example: string | undefined): string {
  try {
    const { title } = readJson(getWork(example)) as { title?: Text };
    const name = titleOf({ title });
    return typeof name === 'string' ? name : 'Your form';
  } catch {
    return 'Your form';
  }
}

function Items({ current }: { current: string | undefined }): ReactNode {
  const own = ownForms();
  const item = (example: string | undefined, name: ReactNode): ReactNode => (
    <DropdownMenu.Item key={example ?? ''} asChild>
      <Link href={playgroundPath(example)} aria-current={example === current ? 'page' : undefined}>
        {name}
      </Link>
    </DropdownMenu.Item>
  );
  return (
    <>
      {own.length > 0 && (
        <>
          <DropdownMenu.Label className="menu-label">Yours, in this browser</DropdownMenu.Label>
          {own.map((example) => item(example, nameOf(example)))}
          <DropdownMenu.Label className="menu-label">Templates</DropdownMenu.Label>
        </>
      )}
      {Object.entries(EXAMPLES).map(([id, { name }]) =>
        item(
          id,
          <>
            {name} {isEdited(id) && <span className="muted">edited</span>}
          </>,
        ),
      )}
    </>
  );
}

export function TemplatesMenu({ current }: { current: string | undefined }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button">
        {ownForms().length > 0 ? 'Yours and templates' : 'Templates'}
      </DropdownMenu.Trigger>
      <DropdownMenu.Content className="menu templates" align="start" sideOffset={4} collisionPadding={8}>
        <Items current={current} />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
