import { createElement } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { addressesOf } from './addresses.ts';
import { Embed } from './embed.tsx';
import { styledContainerIn } from './styles.ts';

const Base = globalThis.HTMLElement ?? Object;

/** `<formwork-form>`. It fires `formwork-submit` with the values, and `formwork-sent` once its `action` has them. */
export class FormworkForm extends Base {
  static readonly observedAttributes: string[] = ['src', 'action', 'lang', 'draft-key', 'tiles'];
  #definition: unknown;
  #container: HTMLElement | undefined;
  #root: Root | undefined;

  /** A definition or a JSON Schema, in place of `src`. */
  get definition(): unknown {
    return this.#definition;
  }

  set definition(definition: unknown) {
    this.#definition = definition;
    this.#render();
  }

  /** @internal */
  connectedCallback(): void {
    // The page may have set it before this script had loaded.
    if (Object.hasOwn(this, 'definition')) {
      this.#definition = this.definition;
      Reflect.deleteProperty(this, 'definition');
    }
    this.#container ??= styledContainerIn(this.attachShadow({ mode: 'open' }));
    this.#root ??= createRoot(this.#container);
    this.#render();
  }

  /** @internal */
  disconnectedCallback(): void {
    // An element that is only being moved keeps its answers.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#root?.unmount();
      this.#root = undefined;
    });
  }

  /** @internal */
  attributeChangedCallback(): void {
    this.#render();
  }

  #render(): void {
    const read = (name: string): string | undefined => this.getAttribute(name) || undefined;
    const addresses = addressesOf(read('src'), read('action'), this.baseURI);
    this.#root?.render(
      createElement(Embed, {
        // Another form has other answers.
        key: addresses.src,
        ...addresses,
        definition: this.#definition ?? undefined,
        locale: this.closest('[lang]')?.getAttribute('lang') || undefined,
        draftKey: read('draft-key'),
        hasTiles: read('tiles') !== 'none',
        fire: (type, detail) =>
          this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true })),
      }),
    );
  }
}
