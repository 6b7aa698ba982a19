import type { NoticeProps } from '@formwork/react';
import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Skeleton from '@mui/material/Skeleton';
import type { ReactNode } from 'react';

const DETAILS = { margin: 0, whiteSpace: 'pre-wrap' } as const;

export function Notice({ tone, details, action, children }: NoticeProps): ReactNode {
  if (tone === 'loading') {
    if (children) return <output className="formwork-hint">{children}</output>;
    return <Skeleton variant="rounded" className="formwork-mui-waiting" aria-busy />;
  }
  if (details !== undefined) {
    return (
      <Alert severity="error">
        <AlertTitle>{children}</AlertTitle>
        <pre dir="ltr" style={DETAILS}>
          {details}
        </pre>
      </Alert>
    );
  }
  // The text alone is read out, without the button beside it.
  return (
    <Alert severity={tone} role="none" className="formwork-mui-notice" action={action}>
      {tone === 'error' ? <span role="alert">{children}</span> : <output>{children}</output>}
    </Alert>
  );
}
