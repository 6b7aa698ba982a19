import type { ButtonProps } from '@formwork/react';
import { Tooltip } from 'radix-ui';
import { type ReactNode, useEffect, useState } from 'react';
import { POPUP_SPACING, raiseToTopLayer } from '../top-layer.ts';

const DELAY_MS = 500;

function Tip({ text, onClose }: { text: string; onClose: () => void }): ReactNode {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), DELAY_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!isDue) return null;
  return (
    <Tooltip.Provider disableHoverableContent>
      <Tooltip.Root open onOpenChange={(isOpen) => isOpen || onClose()}>
        <Tooltip.Trigger asChild>
          <span className="formwork-radix-cover" />
        </Tooltip.Trigger>
        {/* It only repeats the button's name. */}
        <Tooltip.Content ref={raiseToTopLayer} className="formwork-radix-tooltip" aria-hidden {...POPUP_SPACING}>
          {text}
        </Tooltip.Content>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}

/**
 * Gives a button its `aria-label` as a tooltip. Radix's is mounted only while it shows, inside the button: a long list
 * has thousands of buttons, and wrapping one later would replace it under the pointer.
 */
export function useTooltip(props: ButtonProps): ButtonProps {
  const [isWanted, setWanted] = useState(false);
  const text = props['aria-label'];
  return {
    ...props,
    onPointerEnter(event) {
      props.onPointerEnter?.(event);
      setWanted(event.pointerType !== 'touch');
    },
    onFocus(event) {
      props.onFocus?.(event);
      setWanted(event.currentTarget.matches(':focus-visible'));
    },
    onPointerLeave(event) {
      props.onPointerLeave?.(event);
      setWanted(false);
    },
    onBlur(event) {
      props.onBlur?.(event);
      setWanted(false);
    },
    onClick(event) {
      setWanted(false);
      props.onClick?.(event);
    },
    children: (
      <>
        {props.children}
        {isWanted && text && <Tip text={text} onClose={() => setWanted(false)} />}
      </>
    ),
  };
}
