import type { CSSProperties, ReactNode } from 'react';
import { sliderScale, useFormTools, useNumberText, type WidgetProps, widgetSuits } from '../../core.ts';

type Props = WidgetProps<number | string, string>;

/** A longer unit would leave no room for its number, so it stands beside the box. */
const LONGEST_INSIDE = 8;

/** In digits' widths. Capitals, symbols and other scripts may be wider. */
const roomFor = (affix: string): number =>
  affix ? affix.length + affix.replace(/[a-ln-vx-z$€£./]/g, '').length * 0.6 + 0.5 : 0;

/** A box for a number, with its currency's sign and its unit. */
export function NumberBox(props: Props): ReactNode {
  const { Input } = useFormTools().components;
  const numbers = useNumberText();
  const inputProps = numbers.getInputProps(props);
  const { before, after } = numbers.getAffixes(props.field);
  if (!before && !after) return <Input className="formwork-number" {...inputProps} />;

  const { id } = props.control;
  const describedBy = [before && `${id}-before`, after && `${id}-after`, inputProps['aria-describedby']];
  const isShort = before.length + after.length <= LONGEST_INSIDE;
  const room = { '--_before': roomFor(before), '--_after': roomFor(after) } as CSSProperties;
  return (
    <div className="formwork-amount" data-inside={isShort || undefined} style={room}>
      {before && <span id={`${id}-before`}>{before}</span>}
      <Input className="formwork-number" {...inputProps} aria-describedby={describedBy.filter(Boolean).join(' ')} />
      {after && <span id={`${id}-after`}>{after}</span>}
    </div>
  );
}

export function Range(props: Props): ReactNode {
  const { field, label, control, value, onChange } = props;
  const scale = sliderScale(field);
  const isSet = typeof value === 'number';
  return (
    <div className="formwork-line formwork-range">
      <input
        type="range"
        {...scale}
        aria-label={useFormTools().message('slider', { label })}
        aria-describedby={control['aria-describedby']}
        data-state={isSet ? 'set' : 'unset'}
        disabled={control.readOnly}
        value={isSet ? value : scale.min}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        // An unset slider rests at its lowest value, so a click there changes nothing by itself.
        onClick={(event) => isSet || onChange(event.currentTarget.valueAsNumber)}
      />
      <NumberBox {...props} />
    </div>
  );
}

Range.suits = widgetSuits.slider;
