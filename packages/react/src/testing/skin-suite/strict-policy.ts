// The whole suite runs under a strict Content-Security-Policy. A page cannot lift one, but each test file has its own.
import { afterEach, expect, test } from 'vitest';

/** For a wrapper that adds styles. The page also has it in `<meta property="csp-nonce">`. */
export const STYLE_NONCE = 'c2tpbi1zdWl0ZQ==';

const POLICY = `script-src 'self'; style-src 'self' 'nonce-${STYLE_NONCE}'`;
const refused = [];
let isEnforced = false;

function addToHead(tag, attributes, text = '') {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return document.head.appendChild(element);
}

function enforce() {
  if (isEnforced) return;
  isEnforced = true;
  document.addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile, lineNumber }) =>
    refused.push({ directive: effectiveDirective, what: blockedURI, where: `${sourceFile}:${lineNumber}` }),
  );
  addToHead('meta', { property: 'csp-nonce', nonce: STYLE_NONCE });
  addToHead('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY });
}

/** What the policy has refused since this was last asked. */
export async function takeRefusals() {
  // The browser reports each in a later task.
  await new Promise((resolve) => setTimeout(resolve));
  return refused.splice(0);
}

/** Fails any test of the enclosing `describe` during which the policy refuses something. */
export function runUnderStrictPolicy() {
  enforce();
  afterEach(async () => expect(await takeRefusals()).toEqual([]));

  test('the page refuses inline scripts, and styles that lack the nonce', async () => {
    const added = [
      addToHead('script', {}, 'document.title'),
      addToHead('style', {}, 'q {}'),
      addToHead('style', { nonce: STYLE_NONCE }, 'q {}'),
    ];
    await expect.poll(() => refused.length).toBe(2);
    expect((await takeRefusals()).map(({ directive }) => directive)).toEqual(['script-src-elem', 'style-src-elem']);
    for (const element of added) element.remove();
  });
}
