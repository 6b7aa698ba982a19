// These run in the page, so each stands alone.

/** How each visible element of each form is drawn, by its place in the page. */
export function looks() {
  const names = `color background-color background-image font-family font-size font-weight line-height letter-spacing
    text-decoration-line opacity border-top-left-radius`.split(/\s+/);
  const found = {};
  for (const [index, element] of document.querySelectorAll('.formwork, .formwork *').entries()) {
    if (!element.checkVisibility() || element.closest('.formwork-unseen, svg, .cm-announced')) continue;
    const form = element.closest('.formwork');
    const name = `${index} ${element.parentElement.classList[0] ?? ''} > ${element.localName}.${element.classList[0] ?? ''}`;
    const { width, height, x } = element.getBoundingClientRect();
    found[`${name} box`] = [width, height, width && x - form.getBoundingClientRect().x].map(Math.round).join(' ');
    for (const pseudo of ['', '::before', '::after', '::placeholder']) {
      const style = getComputedStyle(element, pseudo);
      if (pseudo === '::placeholder' ? !element.placeholder : pseudo && style.content === 'none') continue;
      // The browser draws these itself, with no text.
      const properties = element.matches('[type=checkbox], [type=radio], [type=range]') ? ['accent-color'] : [...names];
      if (pseudo && style.borderWidth !== '0px') properties.push('box-sizing');
      if (style.display === 'list-item') properties.push('list-style-type');
      if (style.borderTopWidth !== '0px') properties.push('border-top');
      for (const property of properties) found[`${name}${pseudo} ${property}`] = style.getPropertyValue(property);
    }
  }
  // Text crosses to the test far faster than an object does.
  return JSON.stringify(found);
}

/** Text under 4.5 to 1, and edges of controls under 3 to 1, against what is painted behind them. */
export function faint() {
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  function luminance(colours) {
    for (const colour of colours) {
      pixel.fillStyle = colour;
      pixel.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = Array.from(pixel.getImageData(0, 0, 1, 1).data, (byte) =>
      byte <= 10 ? byte / 3294 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  }
  const canvas = getComputedStyle(document.documentElement).colorScheme === 'dark' ? '#121212' : '#fff';
  const behind = (element) =>
    element ? [...behind(element.parentElement), getComputedStyle(element).backgroundColor] : [canvas];
  function contrast(colour, element) {
    const ratio = luminance([...behind(element), colour]) / luminance(behind(element));
    return Math.max(ratio, 1 / ratio);
  }

  const found = [];
  for (const element of document.querySelectorAll('.formwork *')) {
    if (!element.checkVisibility() || element.closest('.formwork-unseen, :disabled, [aria-disabled=true]')) continue;
    const style = getComputedStyle(element);
    const isBox = element.matches('.formwork-input:not([readonly]), .cm-editor');
    const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
    const name = `${element.localName}.${element.classList[0]}`;
    if ((isBox || hasText) && contrast(style.color, element) < 4.5) found.push(`${name} text`);
    if (isBox && (style.borderTopWidth === '0px' || contrast(style.borderTopColor, element.parentElement) < 3))
      found.push(`${name} edge`);
  }
  return [...new Set(found)];
}
