import type { ReactNode } from 'react';
import { useFiles, useFormTools, type WidgetProps } from '../../../core.ts';
import { errorId, FileList } from './file-list.tsx';

export function FilePicker(props: WidgetProps): ReactNode {
  const { control } = props;
  const { Button } = useFormTools().components;
  const { items, rootProps, inputProps, prompt, limits, message } = useFiles(props);
  const refusals = items.flatMap(({ status }, index) => (status === 'refused' ? errorId(control.id, index) : []));
  const describedBy = [control['aria-describedby'], ...refusals].filter(Boolean).join(' ') || undefined;
  // The input lies unseen over the whole area, and the button under it is only for the eye.
  return (
    <div {...rootProps} className="formwork-files">
      <div className="formwork-drop" hidden={control.readOnly && !control.disabled && items.length > 0}>
        <input {...inputProps} title={limits} aria-describedby={describedBy} />
        <Button type="button" tabIndex={-1} aria-hidden disabled={control.readOnly}>
          {prompt}
        </Button>
        {!control.readOnly && <span className="formwork-drop-prompt">{message('drop_files')}</span>}
        {limits && <small>{limits}</small>}
      </div>
      <FileList items={items} controlId={control.id} />
    </div>
  );
}
