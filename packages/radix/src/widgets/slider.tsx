import { NumberBox, sliderScale, useFormTools, type WidgetProps, widgetSuits } from '@formwork/react';
import { Slider as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { NO_FORM } from '../no-form.ts';

const DOWN_KEYS = new Set(['Home', 'PageDown', 'ArrowDown']);

export function Slider(props: WidgetProps<number | string, string>): ReactNode {
  const { field, label, control, value, onChange } = props;
  const { message } = useFormTools();
  const scale = sliderScale(field);
  const isSet = typeof value === 'number';
  // An unset slider rests at its lowest value, so Radix sees no change in a move to there.
  const setLowest = (): unknown => isSet || control.readOnly || onChange(scale.min);
  return (
    <div className="formwork-line formwork-range">
      <Primitive.Root
        className="formwork-radix-slider"
        form={NO_FORM}
        {...scale}
        thumbAlignment="center"
        data-state={isSet ? 'set' : 'unset'}
        disabled={control.readOnly}
        value={[isSet ? Math.min(Math.max(value, scale.min), scale.max) : scale.min]}
        onValueChange={([next]) => onChange(next)}
        onClick={setLowest}
        onKeyDown={({ key }) => DOWN_KEYS.has(key) && setLowest()}
      >
        <Primitive.Track className="formwork-radix-track">
          <Primitive.Range />
        </Primitive.Track>
        <Primitive.unstable_ThumbProvider>
          <Primitive.unstable_ThumbTrigger
            className="formwork-radix-thumb"
            aria-label={message('slider', { label })}
            aria-describedby={control['aria-describedby']}
            aria-disabled={control.readOnly || undefined}
          />
        </Primitive.unstable_ThumbProvider>
      </Primitive.Root>
      <NumberBox {...props} />
    </div>
  );
}

Slider.suits = widgetSuits.slider;
