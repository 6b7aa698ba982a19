import { type ReactNode, useEffect, useRef } from 'react';

let isFirstPage = true;

/** Names the page and, after a change of page, moves the focus to its heading as a page load would. */
export function Heading({ title, isUnseen }: { title: string; isUnseen?: boolean }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => void (document.title = `${title} · Formwork`), [title]);
  useEffect(() => {
    if (!isFirstPage) {
      scrollTo(0, 0);
      heading.current?.focus({ preventScroll: true });
    }
    isFirstPage = false;
  }, []);
  return (
    <h1 ref={heading} tabIndex={-1} className={isUnseen ? 'unseen' : undefined}>
      {title}
    </h1>
  );
}

interface Props {
  title: string;
  intro?: ReactNode;
  action?: ReactNode;
  width?: 'narrow' | 'wide';
  children: ReactNode;
}

export function Page({ title, intro, action, width = 'narrow', children }: Props): ReactNode {
  return (
    <main className="page" data-width={width}>
      <div className="page-head">
        <Heading title={title} />
        {action}
        {intro && <p className="muted">{intro}</p>}
      </div>
      {children}
    </main>
  );
}
