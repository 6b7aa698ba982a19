import type { FrameProps } from '@formwork/react';
import Card from '@mui/material/Card';
import { type ReactNode, useContext, useMemo } from 'react';
import { PlaceContext } from '../place.ts';
import { Note } from './plain.tsx';

/** A floating label has one line. A longer one would be cut short on a phone, so it stays above its box. */
const LONGEST_FLOATING_LABEL = 40;

const ASTERISK = <span className="formwork-mui-asterisk" aria-hidden />;

/** The label is always drawn, since any widget may be inside. The styles hide it where a box floats a copy. */
export function Frame(props: FrameProps): ReactNode {
  const { field, layout, label, controlId, hint, error, warning, children } = props;
  const isRow = useContext(PlaceContext) === 'row';
  const required = 'data-required' in props.rootProps && props.rootProps['data-required'] !== undefined;
  const isHidden = 'data-label' in props.rootProps && props.rootProps['data-label'] === 'hidden';
  const floats = layout === 'label' && !isHidden && typeof label === 'string' && label.length <= LONGEST_FLOATING_LABEL;
  const place = useMemo(
    () => (floats && label ? { controlId, label, required } : undefined),
    [floats, controlId, label, required],
  );
  // In place of the default skin's class, whose rules would apply if its stylesheet were on the page.
  const className = props.rootProps.className?.replace('formwork-field', 'formwork-mui-field');
  const rootProps = { ...props.rootProps, className };
  const content = <PlaceContext.Provider value={place}>{children}</PlaceContext.Provider>;
  if (layout === 'bare') return <div {...rootProps}>{content}</div>;

  const hintText = hint && <Note {...hint} />;
  const errorText = error && <Note {...error} tone="error" />;
  const warningText = warning && <Note {...warning} tone="warning" />;

  if (layout !== 'group') {
    return (
      <div {...rootProps}>
        {layout === 'inline' && content}
        <label htmlFor={controlId} className="formwork-mui-label">
          {label}
          {required && ASTERISK}
        </label>
        {layout !== 'inline' && content}
        {hintText}
        {errorText}
        {warningText}
      </div>
    );
  }
  // Under a map, an error would be a screen away from its label.
  const isTall = field.kind === 'value' && field.fieldType.geometry;
  const group = (
    <>
      {label && (
        <legend className="formwork-mui-label">
          {label}
          {required && ASTERISK}
        </legend>
      )}
      {hintText}
      {isTall && errorText}
      {content}
      {!isTall && errorText}
      {warningText}
    </>
  );
  return isRow ? (
    <Card component="fieldset" variant="outlined" {...rootProps}>
      {group}
    </Card>
  ) : (
    <fieldset {...rootProps}>{group}</fieldset>
  );
}
