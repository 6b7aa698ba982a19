import { defaultComponents, type RootProps } from '@formwork/react';
import { Direction } from 'radix-ui';
import { type ReactNode, useEffect, useRef, useState } from 'react';

export function Root({ as, rootProps, children }: RootProps): ReactNode {
  const marker = useRef<HTMLSpanElement>(null);
  const [inherited, setInherited] = useState<'ltr' | 'rtl'>('ltr');
  const { dir, className = '' } = rootProps;

  // Radix does not read the page's direction, and takes left to right unless it is told.
  useEffect(() => {
    const element = marker.current;
    if (!element) return undefined;
    const read = (): void => setInherited(getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr');
    read();
    const observer = new MutationObserver(read);
    for (let above = element.parentElement; above; above = above.parentElement)
      observer.observe(above, { attributeFilter: ['dir'] });
    return () => observer.disconnect();
  }, [as]);

  return (
    <Direction.Provider dir={dir === 'ltr' || dir === 'rtl' ? dir : inherited}>
      <defaultComponents.Root as={as} rootProps={{ ...rootProps, className: `${className} formwork-radix` }}>
        {children}
        <span ref={marker} hidden />
      </defaultComponents.Root>
    </Direction.Provider>
  );
}
