const SCHEME = /^[a-z][a-z\d+.-]*:/i;
// oxlint-disable-next-line no-control-regex -- control characters are what it looks for
const FORBIDDEN = /[\0-\x20\x7F-\x9F"<>\\^`{|}\p{Surrogate}\p{Noncharacter_Code_Point}]|%(?![\da-f]{2})/iu;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[[\w:.~-]+\]|[^@[\]:]*)(?::\d*)?$/;

/** An absolute IRI, as RFC 3987 has it, with or without a fragment. */
export function isIri(text: string): boolean {
  if (!SCHEME.test(text) || FORBIDDEN.test(text) || text.indexOf('#') !== text.lastIndexOf('#')) return false;
  const [, authority = '', rest = ''] = /^[^:]+:(?:\/\/([^/?#]*))?(.*)$/s.exec(text) ?? [];
  return AUTHORITY.test(authority) && !/[[\]]/.test(rest);
}
