import type { MouseEvent, ReactNode } from 'react';
import { SELECT_STORY } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

/** A plain click stays in the running Storybook, so that the toolbar keeps its settings. */
export function StoryLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  function follow(event: MouseEvent): void {
    if (window.parent === window || event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    addons.getChannel().emit(SELECT_STORY, { storyId: to });
  }
  return (
    <a href={`./?path=/story/${to}`} target="_top" onClick={follow}>
      {children}
    </a>
  );
}
