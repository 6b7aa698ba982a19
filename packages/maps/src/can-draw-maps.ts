/** False in a simulated DOM such as jsdom, which has no layout for a map to follow. */
export const canDrawMaps = (): boolean =>
  ['IntersectionObserver', 'ResizeObserver', 'matchMedia'].every((name) => Reflect.get(globalThis, name)) &&
  'getClientRects' in Range.prototype;
