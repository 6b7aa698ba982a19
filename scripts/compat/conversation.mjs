// Holds a conversation with a server, in a form that can be kept and compared.
const HEADERS = ['content-type', 'location', 'etag', 'access-control-allow-origin'];
const JSON_STRING = /"(?:[^"\\]|\\.)*"/g;

/**
 * Gives a function that sends one request. What the server chooses, such as an id, is named by the request's `keep`,
 * and stands as `{{name}}` in the answers and in later requests.
 */
export function converseWith(url) {
  const kept = new Map([['url', url]]);
  const fillIn = (value) => JSON.parse(JSON.stringify(value).replace(/\{\{(\w+)\}\}/g, (_, name) => kept.get(name)));
  const blankOut = (text) =>
    [...kept].reduce(
      // A short value, such as a cursor, could turn up inside any other text.
      (rest, [name, value]) => (rest === value || value.length > 12 ? rest.replaceAll(value, `{{${name}}}`) : rest),
      text,
    );

  return async ({ keep = {}, ...request }) => {
    const { method, path, headers, body } = fillIn(request);
    const response = await fetch(url + path, {
      method,
      headers: { ...(body !== undefined && { 'content-type': 'application/json' }), ...headers },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
    });
    const text = Buffer.from(await response.arrayBuffer()).toString();
    const isJson = text && response.headers.get('content-type')?.includes('json');
    const answer = {
      status: response.status,
      headers: Object.fromEntries([...response.headers].filter(([name]) => HEADERS.includes(name))),
      body: isJson ? JSON.parse(text) : text,
    };
    // An ETag is opaque but for its quotes.
    answer.headers.etag &&= answer.headers.etag.replaceAll('"', '');
    for (const [name, place] of Object.entries(keep)) {
      const value = place.split('.').reduce((inside, key) => inside?.[key], answer);
      if (typeof value !== 'string') throw new Error(`${method} ${path} gave no ${place}: ${response.status} ${text}`);
      kept.set(name, value);
    }
    answer.headers.etag &&= 'present';
    return JSON.parse(JSON.stringify(answer).replace(JSON_STRING, (text) => `"${blankOut(text.slice(1, -1))}"`));
  };
}
