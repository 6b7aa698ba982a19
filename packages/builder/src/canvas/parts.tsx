// What turns the real form into a picture of itself.
import { type Components, defaultComponents, type FrameProps, type RootProps } from '@formwork/react';
import { type ReactNode, version } from 'react';
import { useTools } from '../state/context.ts';
import { TypedLabel } from './typed-label.tsx';

/** React 18 knows `inert` only as text, and React 19 only as a flag. */
const INERT = { inert: (version.startsWith('18.') ? '' : true) as boolean };

/** Read as it is drawn, so that a change of skin reaches the root and the fields in one render. */
function useSkinParts(): Pick<Components, 'Root' | 'Frame'> {
  const { plugins } = useTools();
  const part = <Name extends keyof Components>(name: Name): Components[Name] =>
    (plugins.findLast(({ components }) => components?.[name])?.components?.[name] ??
      defaultComponents[name]) as Components[Name];
  return { Root: part('Root'), Frame: part('Frame') };
}

/** The skin's root, as no `<form>`: the builder may itself stand in one. */
function DivRoot({ rootProps: { className, lang, dir, onKeyDown }, children }: RootProps): ReactNode {
  const { Root } = useSkinParts();
  return (
    <Root as="div" rootProps={{ className, lang, dir, onKeyDown }}>
      {children}
    </Root>
  );
}

const NoRoot = ({ children }: RootProps): ReactNode => children;

function InertFrame({ children, label, ...props }: FrameProps): ReactNode {
  const { Frame } = useSkinParts();
  // A row has no name, and a bare widget draws its own label.
  const isCards = props.field.name !== '' && props.layout !== 'bare';
  return (
    // The label stands for the card here, and not for a control that takes no input.
    <Frame {...props} label={isCards ? <TypedLabel>{label}</TypedLabel> : label} controlId={`${props.controlId}-card`}>
      <div className="formwork-builder-inert" aria-hidden {...INERT}>
        {children}
      </div>
    </Frame>
  );
}

export const CANVAS_PARTS: Partial<Components> = { Root: DivRoot };

/** For the small forms inside the canvas, which share its root and take no input. */
export const CARD_PARTS: Partial<Components> = { Root: NoRoot, Frame: InertFrame };
