// Sheets that are made by script pass a strict Content-Security-Policy, where a <style> would not.

const OWN = `
:host { display: block; }
:host([hidden]) { display: none; }
.container { all: initial; display: block; color-scheme: inherit; visibility: inherit; }
.message { margin: 0; }
.formwork .message:focus-visible { outline: none; }
`;

let css = OWN;
let shared: { sheet: CSSStyleSheet; rem: number } | undefined;

function write(): void {
  // Many pages shrink their root's font, which would shrink every control.
  const { sheet, rem = 0 } = shared ?? {};
  sheet?.replaceSync(css.replace(/(\d*\.?\d+)rem\b/g, (_, count: string) => `${Number(count) * rem}px`));
}

/** For every form on the page. The build turns each import of a stylesheet into a call of this. */
export function addStyles(more: string): void {
  css += more;
  write();
}

/** An element that inherits nothing of the page's but its tokens, its direction and its colour scheme. */
export function styledContainerIn(root: ShadowRoot): HTMLElement {
  const container = root.appendChild(Object.assign(document.createElement('div'), { className: 'container' }));
  if (!shared) {
    // The size that the reader has chosen in their browser.
    container.style.font = 'medium sans-serif';
    shared = { sheet: new CSSStyleSheet(), rem: Number.parseFloat(getComputedStyle(container).fontSize) || 16 };
    write();
  }
  root.adoptedStyleSheets = [shared.sheet];
  return container;
}
