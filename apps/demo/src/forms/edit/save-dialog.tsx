import type { ReactNode } from 'react';
import { Dialog } from './dialog.tsx';
import { answers, type Impact } from './impact.ts';

interface Props {
  impact: Impact;
  isSchema: boolean;
  isBusy: boolean;
  failure: ReactNode;
  onSave: () => void;
  onClose: () => void;
}

function summaryOf({ total, isAll, findings }: Impact): string {
  if (total === undefined) return 'You may not read this form’s answers, so they could not be counted.';
  if (!isAll) return `You can read ${answers(total)}. There may be others, which are not counted here.`;
  if (total === 0) return 'This form has no answers yet.';
  const news = findings.length > 0 ? 'What is stored stays as it is, but:' : 'No effect on what is stored was found.';
  return `This form has ${answers(total)}. ${news}`;
}

export function SaveDialog({ impact, isSchema, isBusy, failure, onSave, onClose }: Props): ReactNode {
  const action = (
    <button type="button" className="button" data-primary aria-busy={isBusy} onClick={onSave}>
      {isBusy ? 'Saving…' : 'Save and publish'}
    </button>
  );
  return (
    <Dialog title="Save your changes?" description={summaryOf(impact)} onClose={onClose} action={action}>
      {impact.findings.length > 0 && (
        <ul className="findings">
          {impact.findings.map(({ title, sentence, consequence }, index) => (
            <li key={index}>
              <strong>{title}</strong>
              <p>{sentence}</p>
              <p className="muted">{consequence}</p>
            </li>
          ))}
        </ul>
      )}
      {isSchema && impact.total !== 0 && (
        <p className="muted">
          Only fields, choices and plain limits were compared. A JSON Schema can have further rules that answers do not
          meet.
        </p>
      )}
      {failure}
    </Dialog>
  );
}
