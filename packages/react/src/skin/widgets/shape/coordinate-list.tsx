import { type MouseEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useFormTools, type ControlProps, type FieldIssue } from '../../../core.ts';
import type { PartType } from './parts.ts';
import { RingList } from './ring-list.tsx';
import { blankRing, cellPath, type TypedPart } from './typed-parts.ts';

const NOUNS = { Point: 'point', LineString: 'line', Polygon: 'area' };

interface Props {
  parts: TypedPart[];
  isSingle: boolean;
  gps: boolean;
  control: ControlProps;
  issues: readonly FieldIssue[];
  onChange: (parts: TypedPart[]) => void;
}

/** Every part and ring of a shape, as boxes to type in. */
export function CoordinateList({ parts, isSingle, gps, control, issues, onChange }: Props): ReactNode {
  const { message, announce, components } = useFormTools();
  const numbered = (code: string, number: number): string => message('row_label', { label: message(code), number });

  function button(action: 'add' | 'remove', text: string, label: string, next: () => TypedPart[]): ReactNode {
    function press({ currentTarget }: MouseEvent<HTMLElement>): void {
      const around = currentTarget.closest('.formwork-toolbar, .formwork-part')?.parentElement;
      flushSync(() => onChange(next()));
      const added = [...(around?.querySelectorAll(':scope > fieldset') ?? [])].at(-1);
      const place = action === 'add' ? added : around;
      (place?.querySelector('input') ?? place?.querySelector('button'))?.focus();
      announce(message(action === 'add' ? 'added' : 'removed', { label }));
    }
    return (
      control.readOnly || (
        <components.Button key={text} type="button" data-action={action} onClick={press}>
          {text}
        </components.Button>
      )
    );
  }

  const section = (label: string, content: ReactNode, without?: () => TypedPart[]): ReactNode => (
    <fieldset key={label} className="formwork-part">
      <legend>{label}</legend>
      {content}
      {without && button('remove', message('remove', { label }), label, without)}
    </fieldset>
  );

  function renderPart({ type, rings }: TypedPart, part: number): ReactNode {
    const withRings = (next: TypedPart['rings']): TypedPart[] => parts.with(part, { type, rings: next });
    const list = (ring: number): ReactNode => (
      <RingList
        {...{ type, gps, control, issues }}
        vertices={rings[ring] ?? []}
        pathOf={(vertex, axis) => cellPath(isSingle, type, [part, ring, vertex, axis])}
        onChange={(vertices) => onChange(withRings(rings.with(ring, vertices)))}
      />
    );
    if (type !== 'Polygon') return list(0);
    return (
      <>
        {rings.map((_, ring) =>
          ring === 0
            ? section(message('outline'), list(0))
            : section(numbered('hole', ring), list(ring), () => withRings(rings.toSpliced(ring, 1))),
        )}
        <div className="formwork-toolbar">
          {button('add', message('add_hole'), numbered('hole', rings.length), () =>
            withRings([...rings, blankRing(type)]),
          )}
        </div>
      </>
    );
  }

  if (isSingle) return <div className="formwork-coordinates">{parts[0] && renderPart(parts[0], 0)}</div>;
  return (
    <div className="formwork-coordinates">
      {parts.map((part, index) =>
        section(numbered(NOUNS[part.type], index + 1), renderPart(part, index), () => parts.toSpliced(index, 1)),
      )}
      <div className="formwork-toolbar">
        {(Object.entries(NOUNS) as [PartType, string][]).map(([type, noun]) =>
          button('add', message(`add_${noun}`), numbered(noun, parts.length + 1), () => [
            ...parts,
            { type, rings: [blankRing(type)] },
          ]),
        )}
      </div>
    </div>
  );
}
