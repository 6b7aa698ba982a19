import { sliderScale, useFormTools, type WidgetProps, widgetSuits } from '@formwork/react';
import MuiSlider from '@mui/material/Slider';
import type { ReactNode } from 'react';
import { PlaceContext } from '../place.ts';
import { NumberBox } from './number.tsx';

export function Slider(props: WidgetProps<number | string, string>): ReactNode {
  const { field, label, control, value, onChange } = props;
  const { message } = useFormTools();
  const scale = sliderScale(field);
  const isSet = typeof value === 'number';
  return (
    <div className="formwork-mui-slider">
      <MuiSlider
        {...scale}
        aria-label={message('slider', { label })}
        slotProps={{ input: { 'aria-describedby': control['aria-describedby'] } }}
        data-state={isSet ? 'set' : 'unset'}
        disabled={control.readOnly}
        value={isSet ? value : scale.min}
        // MUI's arrow keys add the step as a float: 0.2 and 0.1 make 0.30000000000000004.
        onChange={(_event, next) => onChange(Number(next.toPrecision(15)))}
        // An unset slider rests at its lowest value, so a click there changes nothing by itself.
        onClick={() => isSet || control.readOnly || onChange(scale.min)}
      />
      {/* The label is for both, so it stays above them. */}
      <PlaceContext.Provider value={undefined}>
        <NumberBox {...props} />
      </PlaceContext.Provider>
    </div>
  );
}
Slider.suits = widgetSuits.slider;
