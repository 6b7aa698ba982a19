/** Does what Chrome's translator does, with capitals for a language, now and whenever text appears. */
export function translatePage(root: Element): () => void {
  function translate() {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts.filter((node) => node.data.trim() && !node.parentElement.closest('font, textarea'))) {
      const font = document.createElement('font');
      font.append(Object.assign(document.createElement('font'), { textContent: text.data.toUpperCase() }));
      text.parentNode.insertBefore(font, text);
      text.parentNode.removeChild(text);
    }
  }
  translate();
  const timer = setInterval(translate, 30);
  return () => clearInterval(timer);
}
