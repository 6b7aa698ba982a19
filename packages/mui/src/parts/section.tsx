import { type SectionProps, useFormTools } from '@formwork/react';
import ButtonBase from '@mui/material/ButtonBase';
import type { ReactNode } from 'react';
import { CHEVRON } from '../icons.tsx';

/** Deeper sections stop stepping inwards, so that twenty levels still fit on a phone. */
const INDENTED_LEVELS = 3;

export function Section({ depth, toggleProps, bodyProps, children, ...framing }: SectionProps): ReactNode {
  const { Frame } = useFormTools().components;
  const { field, label } = framing;
  const isFlat = depth > INDENTED_LEVELS || (field.kind === 'object' && !label);
  const rootProps = { ...framing.rootProps, 'data-section': isFlat ? 'deep' : field.kind };
  const toggle = toggleProps && (
    <ButtonBase className="formwork-mui-disclosure" focusRipple {...toggleProps}>
      {CHEVRON}
      <span>{label}</span>
    </ButtonBase>
  );
  return (
    <Frame {...framing} label={toggle ?? label} rootProps={rootProps}>
      <div {...bodyProps} className="formwork-mui-body">
        {children}
      </div>
    </Frame>
  );
}
