import type { ReactNode } from 'react';
import { useAction } from '../page/use-action.tsx';
import { AUTHENTICATED, EVERYONE } from '../publish/permission-grid.tsx';
import { getSession } from '../session/session.ts';
import { answerersOf, closeForm, type FormAccess, openForm } from './closing.ts';

function whoAnswers(answerers: string[], self: string | undefined): string {
  if (answerers.includes(EVERYONE)) return 'anyone with the link';
  if (answerers.includes(AUTHENTICATED)) return 'anyone with a token';
  const others = answerers.filter((who) => who !== self).length;
  if (others === 0) return 'you alone';
  const people = others === 1 ? '1 other person' : `${others} other people`;
  return others < answerers.length ? `you and ${people}` : people;
}

interface Props extends FormAccess {
  model: string;
  self: string | undefined;
  onChange(this: void): void;
}

export function OpenOrClose({ model, self, isClosed, isGuess, permissions, onChange }: Props): ReactNode {
  const { run, isBusy, failure } = useAction();
  const who = whoAnswers(answerersOf(permissions), self);

  async function toggle(): Promise<void> {
    await (isClosed ? openForm : closeForm)(await getSession(), model);
    onChange();
  }

  return (
    <section className="card stack" aria-label="Open or closed">
      <div className="open-or-close">
        <output>
          <strong data-tone={isClosed ? 'warn' : 'good'}>{isClosed ? 'Closed' : 'Open'}</strong>{' '}
          <span className="muted">
            {!isClosed && `It takes answers from ${who}.`}
            {isClosed && !isGuess && `Nobody can answer. It will open again to ${who}.`}
            {isGuess && `Nobody can answer, and who could is not known here. It will open to ${who}.`}
          </span>
        </output>
        <button type="button" className="button" aria-busy={isBusy} onClick={() => run(toggle)}>
          {isClosed ? 'Open the form' : 'Close the form'}
        </button>
      </div>
      {failure}
    </section>
  );
}
