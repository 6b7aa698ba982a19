import { AlertDialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { dependentsOf } from '../edits/index.ts';
import { sayIfKnown } from '../state/kinds.ts';
import { cardsIn } from '../state/cards.ts';
import { remove, selectedCard, titleOf } from '../state/commands.ts';
import { useTools } from '../state/context.ts';

/** Lists what would go with the selected field. Radix's own overlay is left out, since it adds a `<style>` tag. */
export default function DeleteDialog(): ReactNode {
  const tools = useTools();
  const { editor, plugins, say } = tools;
  const field = selectedCard(tools);
  if (!field) return null;
  const count = cardsIn(field).length;
  const dependents = dependentsOf(editor.state.definition, field.path, plugins);
  return (
    <AlertDialog.Root open onOpenChange={() => editor.update({ isDeleting: false })}>
      <div className="formwork-builder-backdrop" data-own-undo>
        <AlertDialog.Content
          className="formwork-builder-dialog formwork-builder-dense"
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (!editor.state.isDeleting) editor.update({ focus: { target: 'if-lost' } });
          }}
        >
          <AlertDialog.Title>{say('delete_title', { field: titleOf(tools, field) })}</AlertDialog.Title>
          <AlertDialog.Description asChild>
            <div>
              {count > 0 && <p>{say('delete_inside', { count })}</p>}
              {dependents.length > 0 && (
                <>
                  <p>{say('delete_dependents')}</p>
                  <ul>
                    {dependents.map(({ field: owner, property }, index) => (
                      <li key={index}>
                        <strong>{owner ? titleOf(tools, owner) : say('form')}</strong> ·{' '}
                        {sayIfKnown(tools, property) ?? property}
                      </li>
                    ))}
                  </ul>
                </>
              )}
            </div>
          </AlertDialog.Description>
          <div className="formwork-actions">
            <AlertDialog.Cancel className="formwork-button">{say('cancel')}</AlertDialog.Cancel>
            <button
              type="button"
              className="formwork-button"
              data-primary
              data-danger
              onClick={() => remove(tools, true)}
            >
              {say('delete')}
            </button>
          </div>
        </AlertDialog.Content>
      </div>
    </AlertDialog.Root>
  );
}
