// Stories draw with these two in place of Formwork's own, and so follow the toolbar.
import { mui } from '@formwork/mui';
import { radix } from '@formwork/radix';
import { Fields as BareFields, Form as BareForm, type FieldsProps, type FormProps, type Plugin } from '@formwork/react';
import { type ReactNode, useContext } from 'react';
import { type Look, LookContext } from './look.ts';
import { MuiHost } from './mui-host.tsx';
import { LANGUAGES } from './plugins.ts';

const SKIN_PLUGINS: Record<Look['skin'], Plugin[]> = { default: [], radix: [radix()], mui: [mui()] };

/** A story's own plugins and locale win over the toolbar's. */
function useLook(props: Pick<FormProps, 'plugins' | 'locale'>): Look & { plugins: Plugin[] } {
  const look = useContext(LookContext);
  const locale = props.locale ?? look.locale;
  return {
    ...look,
    locale,
    // A form in Arabic runs right to left on any page.
    direction: locale === 'ar' ? 'rtl' : look.direction,
    plugins: [...SKIN_PLUGINS[look.skin], ...LANGUAGES, ...(props.plugins ?? [])],
  };
}

export function Form<const Definition>(props: FormProps<Definition>): ReactNode {
  const { theme, direction, locale, plugins } = useLook(props);
  return (
    <MuiHost theme={theme} direction={direction}>
      <BareForm<Definition> {...props} locale={locale} plugins={plugins} />
    </MuiHost>
  );
}

export function Fields(props: FieldsProps): ReactNode {
  const { theme, direction, locale, plugins } = useLook(props);
  return (
    <MuiHost theme={theme} direction={direction}>
      <BareFields {...props} locale={locale} plugins={plugins} />
    </MuiHost>
  );
}
