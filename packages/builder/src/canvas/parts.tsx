// What turns the real form into a picture of itself.
import { type Components, defaultComponents, type FrameProps, type Plugin, type RootProps } from '@formwork/react';
import { type ReactNode, version } from 'react';

/** React 18 knows `inert` only as text, and React 19 only as a flag. */
const INERT = { inert: (version.startsWith('18.') ? '' : true) as boolean };

function skinPart<Name extends keyof Components>(plugins: readonly Plugin[], name: Name): Components[Name] {
  const part = plugins.findLast(({ components }) => components?.[name])?.components?.[name];
  return (part ?? defaultComponents[name]) as Components[Name];
}

/** The skin's root, as no `<form>`: the builder may itself stand in one. */
export function rootAsDiv(plugins: readonly Plugin[]): Components['Root'] {
  const Root = skinPart(plugins, 'Root');
  return function DivRoot({ rootProps: { className, lang, dir, onKeyDown }, children }: RootProps): ReactNode {
    return (
      <Root as="div" rootProps={{ className, lang, dir, onKeyDown }}>
        {children}
      </Root>
    );
  };
}

const NoRoot = ({ children }: RootProps): ReactNode => children;

function read(plugins: readonly Plugin[]): Partial<Components> {
  const Frame = skinPart(plugins, 'Frame');
  function InertFrame({ children, ...props }: FrameProps): ReactNode {
    return (
      // The label stands for the card here, and not for a control that takes no input.
      <Frame {...props} controlId={`${props.controlId}-card`}>
        <div className="formwork-builder-inert" aria-hidden {...INERT}>
          {children}
        </div>
      </Frame>
    );
  }
  return { Root: NoRoot, Frame: InertFrame };
}

const known = new WeakMap<object, Partial<Components>>();

/** For the small forms inside the canvas, which share its root and take no input. */
export function canvasParts(plugins: readonly Plugin[]): Partial<Components> {
  const parts = known.get(plugins) ?? read(plugins);
  known.set(plugins, parts);
  return parts;
}
