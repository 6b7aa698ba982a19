import type { HeaderProps, RootProps } from '@formwork/react';
import { styled } from '@mui/material/styles';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { stylesOf } from '../styles/index.ts';

// One set of rules for the whole form costs far less than `sx` on each field.
const Styled = styled('div')(({ theme }) => stylesOf(theme));

export function Root({ as, rootProps, children }: RootProps): ReactNode {
  return (
    <Styled as={as} {...rootProps}>
      {children}
    </Styled>
  );
}

export function Header({ level, title, caption, description, headingProps }: HeaderProps): ReactNode {
  return (
    <div className="formwork-mui-header">
      {title && (
        <Typography component={`h${level}`} variant={caption ? 'h6' : 'h5'} {...headingProps}>
          {caption && <small>{caption} </small>}
          {title}
        </Typography>
      )}
      {description && <Typography color="textSecondary">{description}</Typography>}
    </div>
  );
}
