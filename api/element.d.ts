declare const Base: {
  new (): HTMLElement;
  prototype: HTMLElement;
};
export declare class FormworkForm extends Base {
  #private;
  static readonly observedAttributes: string[];
  get definition(): unknown;
  set definition(definition: unknown);
}
declare global {
  interface HTMLElementTagNameMap {
    'formwork-form': FormworkForm;
  }
}
export {};