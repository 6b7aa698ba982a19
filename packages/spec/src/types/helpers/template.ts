const ACTION = /\{\{-?([^{}]{1,500}?)-?\}\}/g;
// What a Go action can start with and a SPARQL group pattern cannot.
const GO_STARTS = [
  /^\.(?![\d\s])|^\.\s*\|/,
  /^(?:if|else|end|range|with|template|define|block)(?:\s|$)/,
  /^\$[\w.]*\s*(?:\||:=|$)/,
  /^\w+\s+(?:"[^"]*"\s+)*(?:\.[a-z]|\.$|\$\w*\.[a-z])/i,
];

/** Whether the text holds a Go template placeholder, such as `{{.Subj}}`, which a Walls service fills in later. */
export function hasTemplatePlaceholder(text: string): boolean {
  for (const [, action = ''] of text.matchAll(ACTION)) {
    if (GO_STARTS.some((start) => start.test(action.trim()))) return true;
  }
  return false;
}
