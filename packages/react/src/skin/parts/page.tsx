import type { ReactNode } from 'react';
import type { HeaderProps, NoticeProps, RootProps } from '../../core.ts';

export function Root({ as: Element, rootProps, children }: RootProps): ReactNode {
  return (
    <Element {...rootProps} data-scheme="page">
      {children}
    </Element>
  );
}

export function Header({ level, title, caption, description, headingProps }: HeaderProps): ReactNode {
  const Heading = `h${level}` as const;
  return (
    <div className="formwork-header">
      {title && (
        <Heading {...headingProps}>
          {caption && <small>{caption} </small>}
          {title}
        </Heading>
      )}
      {description && <p>{description}</p>}
    </div>
  );
}

export const Actions = ({ children }: { children: ReactNode }): ReactNode => (
  <div className="formwork-actions">{children}</div>
);

export function Notice({ tone, details, action, children }: NoticeProps): ReactNode {
  if (tone === 'warning') return <output className="formwork-warning">{children}</output>;
  if (tone === 'loading')
    return children ? (
      <output className="formwork-hint">{children}</output>
    ) : (
      <div className="formwork-waiting" aria-busy />
    );
  if (details !== undefined) {
    return (
      <div className="formwork-summary" role="alert">
        <p>{children}</p>
        <pre dir="ltr">{details}</pre>
      </div>
    );
  }
  return (
    <div className={tone === 'error' ? 'formwork-failure' : 'formwork-notice'}>
      {tone === 'error' ? <span role="alert">{children}</span> : <output>{children}</output>}
      {action}
    </div>
  );
}
