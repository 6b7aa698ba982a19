/** The page's policy refuses a `<style>` without it. */
export const STYLE_NONCE = document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce ?? '';

/** Radix adds a `<style>` to lock scrolling, and looks for its nonce under this name with any bundler. */
export function shareNonceWithRadix(): void {
  Object.assign(globalThis, { __webpack_nonce__: STYLE_NONCE });
}
