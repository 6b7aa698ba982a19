import type { KeyboardEvent, ReactNode } from 'react';
import { useTools } from '../state/context.ts';

const VIEWS = ['build', 'preview', 'translations'] as const;
export type View = (typeof VIEWS)[number];

export interface ViewTabsProps {
  /** The panel's. Each tab's is this with its view after it. */
  id: string;
  view: View;
  onChange(this: void, view: View): void;
}

/** Not Radix's: some bundlers would then load all of the builder's Radix parts at once, and they are 27 kB. */
export function ViewTabs({ id, view, onChange }: ViewTabsProps): ReactNode {
  const { say, direction } = useTools();

  function onKeyDown(event: KeyboardEvent): void {
    const [at, ahead] = [VIEWS.indexOf(view), direction === 'rtl' ? -1 : 1];
    const targets: Record<string, number> = { ArrowRight: at + ahead, ArrowLeft: at - ahead, Home: 0, End: -1 };
    const to = targets[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const tab = [...(event.currentTarget.parentElement?.children ?? [])].at(to % VIEWS.length) as HTMLElement;
    tab.focus();
    tab.click();
  }

  return (
    <div role="tablist">
      {VIEWS.map((one) => (
        <button
          key={one}
          id={id + one}
          type="button"
          role="tab"
          className="formwork-builder-tab"
          aria-selected={one === view}
          aria-controls={one === view ? id : undefined}
          tabIndex={one === view ? 0 : -1}
          onClick={() => onChange(one)}
          onKeyDown={onKeyDown}
        >
          {say(one)}
        </button>
      ))}
    </div>
  );
}
