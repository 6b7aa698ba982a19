let pixel: OffscreenCanvasRenderingContext2D | null | undefined;

/** From 0 to 1, or nothing for a colour that mostly shows what is behind it. A canvas reads every colour syntax. */
function brightnessOf(colour: string): number | undefined {
  // Most elements have no background, and a canvas takes time to set up.
  if (colour === 'rgba(0, 0, 0, 0)') return undefined;
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) return undefined;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = colour;
  pixel.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = pixel.getImageData(0, 0, 1, 1).data;
  return alpha < 128 ? undefined : (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}

export function ancestorsOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

function needsDarkScheme(root: Element): boolean {
  const [parent, ...others] = ancestorsOf(root);
  if (!parent) return false;
  const page = getComputedStyle(parent);
  const own = getComputedStyle(root);
  // A host that names its scheme, or the form's colours, has already chosen.
  if (page.colorScheme.includes('dark')) return false;
  if (own.getPropertyValue('--formwork-surface') || own.getPropertyValue('--formwork-text')) return false;

  for (const element of [root, parent, ...others]) {
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    const brightness = brightnessOf(backgroundColor);
    if (brightness !== undefined) return brightness < 0.4;
    // A picture cannot be read, but the text that the page puts on it can.
    if (backgroundImage !== 'none') return (brightnessOf(page.color) ?? 0) > 0.6;
  }
  return false;
}

/**
 * Marks a form on a page that is dark without saying so in `color-scheme`.
 * CSS cannot see that, and only `color-scheme` turns native pickers, ticks and autofill dark.
 */
export function pageSchemeMarker(root: Element): () => void {
  let frame = 0;
  return () => {
    // jsdom paints nothing.
    if (typeof OffscreenCanvas === 'undefined') return;
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => root.toggleAttribute('data-dark-page', needsDarkScheme(root)));
  };
}
