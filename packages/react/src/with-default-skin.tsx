import type { ReactNode } from 'react';
import { defaultSkin } from './default-skin.ts';
import { FieldsView } from './form/fields-view.tsx';
import { FormView } from './form/form-view.tsx';
import type { FieldsProps, FormProps } from './form/props.ts';
import { withRefProp } from './form/with-ref-prop.ts';

/** Draws a definition as a form, and gives back checked, typed JSON. */
export const Form = /* @__PURE__ */ withRefProp(function Form<const Definition>(
  props: FormProps<Definition>,
): ReactNode {
  return <FormView given={props as FormProps} skin={defaultSkin} />;
});

/** A definition's fields, inside the host's own react-hook-form. Give `useForm` a `fieldsResolver` to check them. */
export function Fields(props: FieldsProps): ReactNode {
  return <FieldsView given={props} skin={defaultSkin} />;
}
