import { type ReactNode, useEffect } from 'react';
import { explain } from '../state/explain.ts';
import { Icon } from '../icons/icon.tsx';
import { IconButton } from '../parts/icon-button.tsx';
import { useEditorState, useTools } from '../state/context.ts';

/** Says why an edit was not made, until it is closed or another is. */
export function RefusalNotice(): ReactNode {
  const tools = useTools();
  const { editor, say, announce } = tools;
  const refusal = useEditorState((state) => state.refusal);
  const whileTyping = useEditorState(({ typing }) => typing?.refusal && explain(tools, typing.refusal));
  useEffect(() => {
    if (whileTyping) announce(whileTyping);
  }, [whileTyping, announce]);
  return (
    refusal && (
      <div className="formwork-builder-toast formwork-builder-dense">
        <Icon name="alert" />
        <span role="alert">{explain(tools, refusal)}</span>
        <IconButton
          icon="close"
          label={say('close')}
          onClick={() => editor.update({ refusal: undefined, focus: { target: 'if-lost' } })}
        />
      </div>
    )
  );
}
