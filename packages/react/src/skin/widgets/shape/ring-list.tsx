import type { Path } from '@formwork/spec';
import { type ReactNode, useState } from 'react';
import { useFormTools, type ControlProps, type FieldIssue, useNumberText, useRows } from '../../../core.ts';
import { partId } from '../../values.ts';
import { rowHandlers } from '../local-rows.ts';
import type { PartType } from './parts.ts';
import { BLANK_VERTEX, FEWEST_VERTICES, type Vertex, withCell } from './typed-parts.ts';

const PAGE_SIZE = 10;

interface Props {
  type: PartType;
  vertices: Vertex[];
  gps: boolean;
  control: ControlProps;
  issues: readonly FieldIssue[];
  pathOf: (vertex: number, axis: number) => Path;
  onChange: (vertices: Vertex[]) => void;
}

/** The coordinates of one point, line or ring. A long one is shown a page at a time. */
export function RingList({ type, vertices, gps, control, issues, pathOf, onChange }: Props): ReactNode {
  const { message, components } = useFormTools();
  const { Input, Button, Rows } = components;
  const numbers = useNumberText();
  const axes = (gps ? ['longitude', 'latitude'] : ['x', 'y']).map((code) => message(code));
  const isWrong = (vertex: number, axis: number): boolean =>
    issues.some(({ path }) => String(path) === String(pathOf(vertex, axis)));

  const firstWrong = issues.length > 0 ? vertices.findIndex((_, index) => isWrong(index, 0) || isWrong(index, 1)) : -1;
  const [view, setView] = useState({ page: 0, firstWrong: -1 });
  if (view.firstWrong !== firstWrong)
    setView({ firstWrong, page: firstWrong < 0 ? view.page : Math.floor(firstWrong / PAGE_SIZE) });
  const lastPage = Math.max(Math.ceil(vertices.length / PAGE_SIZE) - 1, 0);
  const page = Math.min(view.page, lastPage);
  const turnTo = (next: number): void => setView({ firstWrong, page: next });
  const start = page * PAGE_SIZE;

  const renderRow = (vertex: Vertex, index: number): ReactNode => (
    <div className="formwork-pair formwork-vertex">
      {axes.map((axisName, axis) => (
        <label key={axisName}>
          <span className={index === start ? undefined : 'formwork-unseen'}>{axisName}</span>
          {type !== 'Point' && <span className="formwork-unseen"> {index + 1}</span>}
          <Input
            className="formwork-number"
            id={partId(control.id, pathOf(index, axis))}
            dir="ltr"
            autoComplete="off"
            readOnly={control.readOnly}
            disabled={control.disabled}
            aria-describedby={control['aria-describedby']}
            aria-invalid={isWrong(index, axis) || issues.some(({ path }) => path.length === 0) || undefined}
            value={vertex.cells[axis]}
            onChange={(event) => onChange(vertices.with(index, withCell(vertex, axis, event.target.value, numbers)))}
          />
        </label>
      ))}
    </div>
  );

  const handlers = rowHandlers(vertices, BLANK_VERTEX, onChange);
  const rowsProps = useRows({
    rows: vertices,
    range: [start, start + PAGE_SIZE],
    label: message('point'),
    addLabel: message('add_point'),
    size: { min: FEWEST_VERTICES[type], max: Infinity },
    readOnly: control.readOnly,
    renderRow,
    ...handlers,
    onRestore(vertex, index) {
      handlers.onRestore(vertex, index);
      turnTo(Math.floor(index / PAGE_SIZE));
    },
    onAdd() {
      handlers.onAdd();
      turnTo(Math.floor(vertices.length / PAGE_SIZE));
    },
  });
  if (type === 'Point') return vertices[0] && renderRow(vertices[0], 0);

  const pageButton = (code: string, next: number, action: string, glyph: string): ReactNode => {
    const isEnabled = next >= 0 && next <= lastPage;
    return (
      <Button
        type="button"
        variant="icon"
        data-action={action}
        aria-label={message(code)}
        aria-disabled={!isEnabled}
        onClick={() => isEnabled && turnTo(next)}
      >
        {glyph}
      </Button>
    );
  };
  return (
    <>
      {lastPage > 0 && (
        <div className="formwork-line formwork-pager">
          {pageButton('previous_rows', page - 1, 'previous', '‹')}
          <output>
            {message('page_range', {
              from: start + 1,
              to: Math.min(start + PAGE_SIZE, vertices.length),
              count: vertices.length,
            })}
          </output>
          {pageButton('next_rows', page + 1, 'next', '›')}
        </div>
      )}
      <Rows {...rowsProps} />
      {lastPage > 0 && (
        <div className="formwork-printed" dir="ltr">
          {[axes.join('\t'), ...vertices.map(({ cells }) => `${cells[0]}\t${cells[1]}`)].join('\n')}
        </div>
      )}
    </>
  );
}
