import { defaultComponents, type SectionProps } from '@formwork/react';
import { Collapsible } from 'radix-ui';
import type { ReactNode } from 'react';

/** There is no `Collapsible.Content`: it measures itself at mount, and drops the fields that it hides. */
export function Section({ toggleProps, label, ...props }: SectionProps): ReactNode {
  const toggle = toggleProps && (
    <Collapsible.Root asChild open={toggleProps['aria-expanded']}>
      <Collapsible.Trigger className="formwork-disclosure" {...toggleProps}>
        {label}
      </Collapsible.Trigger>
    </Collapsible.Root>
  );
  return <defaultComponents.Section {...props} label={toggle ?? label} toggleProps={undefined} />;
}
