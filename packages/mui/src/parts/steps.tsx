import type { ReviewProps, StepsProps } from '@formwork/react';
import ButtonBase from '@mui/material/ButtonBase';
import Step from '@mui/material/Step';
import StepLabel from '@mui/material/StepLabel';
import Stepper from '@mui/material/Stepper';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

export function Steps({ label, current, steps }: StepsProps): ReactNode {
  return (
    <Stepper component="ol" activeStep={current} alternativeLabel aria-label={label} className="formwork-mui-steps">
      {steps.map(({ key, title, onSelect }, index) => (
        <Step key={key} component="li" disabled={!onSelect} aria-current={index === current ? 'step' : undefined}>
          {/* StepButton would make tabs of the steps, and these have no panels. */}
          <ButtonBase focusRipple disabled={!onSelect} aria-label={title} onClick={onSelect}>
            <StepLabel>{title}</StepLabel>
          </ButtonBase>
        </Step>
      ))}
    </Stepper>
  );
}

export function Review({ level, title, action, children }: ReviewProps): ReactNode {
  return (
    <div className="formwork-mui-review" data-document="">
      <div className="formwork-mui-review-title">
        <Typography component={`h${level}`} variant="subtitle1">
          {title}
        </Typography>
        {action}
      </div>
      {children}
    </div>
  );
}
