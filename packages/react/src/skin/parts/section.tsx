import type { ReactNode } from 'react';
import { type SectionProps, useFormTools } from '../../core.ts';

/** Deeper sections stop stepping inwards, so that twenty levels still fit on a phone. */
const INDENTED_LEVELS = 3;

export function Section({ depth, toggleProps, bodyProps, children, ...framing }: SectionProps): ReactNode {
  const { Frame } = useFormTools().components;
  const { field, label } = framing;
  const isFlat = depth > INDENTED_LEVELS || (field.kind === 'object' && !label);
  const rootProps = { ...framing.rootProps, 'data-section': isFlat ? 'deep' : field.kind };
  const toggle = toggleProps && (
    <button type="button" className="formwork-disclosure" {...toggleProps}>
      {label}
    </button>
  );
  return (
    <Frame {...framing} label={toggle ?? label} rootProps={rootProps}>
      <div {...bodyProps} className="formwork-body">
        {children}
      </div>
    </Frame>
  );
}
