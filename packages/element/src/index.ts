import { FormworkForm } from './formwork-form.ts';

export { FormworkForm };

declare global {
  interface HTMLElementTagNameMap {
    'formwork-form': FormworkForm;
  }
}

// A page may have the script twice, and a server has no elements at all.
if (globalThis.customElements && !customElements.get('formwork-form'))
  customElements.define('formwork-form', FormworkForm);
