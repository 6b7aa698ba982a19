import { type ReactNode, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useFiles, useFormTools, type WidgetProps } from '../../../core.ts';
import { Paper, PAPER_SIZE } from './paper.ts';

/** A signature has several strokes or letters, and only the last picture need be sent. */
const PAUSE_MS = 700;

export function Signature(props: WidgetProps): ReactNode {
  const { control, label } = props;
  const { components, announce } = useFormTools();
  const { Button, Input } = components;
  const { items, add, message } = useFiles(props);
  const canvas = useRef<HTMLCanvasElement>(null);
  const paper = useRef<Paper>(undefined);
  /** What is on the canvas. A mere dot has no file. */
  const [made, setMade] = useState<{ file: File | undefined; name: string }>();
  const last = items.at(-1);
  const isOnCanvas = made !== undefined && (made.file ? last?.file === made.file : !last);
  const isTooLittle = isOnCanvas && !made.file;
  /** It was loaded, or made before the widget last left the page. It must be cleared before another is drawn. */
  const earlier = isOnCanvas ? undefined : last;

  function clear(): void {
    setMade(undefined);
    for (const item of items) item.remove();
  }
  function send(name: string): void {
    const isSigned = name ? /[\p{L}\p{N}]/u.test(name) : paper.current?.hasWriting;
    // A stray touch must not cost a name that was typed.
    if (!isSigned && !name && isOnCanvas && made.file && made.name) return paper.current?.type(made.name);
    const file = isSigned ? paper.current?.toFile() : undefined;
    if (file) add([file], { delay: PAUSE_MS });
    else clear();
    setMade({ file, name });
  }
  function type(name: string): void {
    paper.current?.type(name);
    if (name.trim()) send(name);
    else clear();
  }

  const onStroke = useRef(send);
  useEffect(() => void (onStroke.current = send));
  useEffect(() => {
    // React 18 would show the new file before it knew it for this canvas's, and so wipe the stroke.
    const sheet = new Paper(canvas.current as HTMLCanvasElement, () => flushSync(() => onStroke.current('')));
    paper.current = sheet;
    return () => sheet.stop();
  }, []);
  useEffect(() => {
    if (!isOnCanvas) paper.current?.clear();
  }, [isOnCanvas]);

  const { readOnly } = control;
  const retry = last?.actions.find(({ key }) => key === 'retry');
  return (
    <div className="formwork-signature">
      <div className="formwork-paper" tabIndex={-1} data-locked={readOnly || earlier ? '' : undefined}>
        <canvas ref={canvas} {...PAPER_SIZE} aria-hidden />
        {earlier?.thumbnail ? (
          <img src={earlier.thumbnail} alt={label} referrerPolicy="no-referrer" />
        ) : (
          !isOnCanvas && <span>{earlier ? earlier.name : !readOnly && message('sign_here')}</span>
        )}
        {last?.progressProps?.value !== undefined && <progress {...last.progressProps} />}
      </div>
      {last?.error && last.status !== 'failed' && <small className="formwork-file-error">{last.error}</small>}
      {isTooLittle && <output className="formwork-file-error">{message('signature_too_small')}</output>}
      <div className="formwork-signature-tools">
        <label htmlFor={control.id} className="formwork-muted">
          {message('type_signature')}
        </label>
        <Input
          {...control}
          type="text"
          autoComplete="off"
          value={isOnCanvas ? made.name : ''}
          onChange={({ target }) => type(target.value)}
        />
        {retry && <Button {...retry.buttonProps} />}
        {(last ?? isTooLittle) && !readOnly && (
          <Button
            type="button"
            variant="quiet"
            data-action="clear"
            aria-label={`${message('clear')} ${label}`}
            onClick={({ currentTarget }) => {
              // Not the box, which would bring up a phone's keyboard.
              currentTarget.closest('.formwork-signature')?.querySelector<HTMLElement>('.formwork-paper')?.focus();
              clear();
              announce(message('file_removed', { name: label }));
            }}
          >
            {message('clear')}
          </Button>
        )}
      </div>
    </div>
  );
}
