// An entry point of its own, so that only a program that imports it needs the yaml package.
import { LineCounter, type Node, parseDocument, type Scalar, visit } from 'yaml';
import { decode } from './json/decode.ts';
import { JsonError } from './json/error.ts';
import { fitsDouble, isDecimal, nearestDouble, TOO_MANY_DIGITS } from './json/numbers.ts';

/** YAML 1.2 whatever the text declares, so `no` and dates stay text. */
const OPTIONS = { schema: 'core', resolveKnownTags: false, merge: true, stringKeys: true, prettyErrors: false };
/** Anchors that hold anchors can multiply a short text out. */
const MAX_ALIASES = 10_000;
/** A postcode or a phone number, which would lose its first character as a number. */
const CODE = /^[0+]\d+$/;

const FENCED = /^(\s*)(```+|~~~+)[\w ]*(\n[^]*\n)\s*\2\s*$/;
/** A line's indent, its dashes, and its key with the spaces after that. */
const LINE_START = /^((?:[ \u00A0]|-(?=[ \u00A0]))*)(?:("[^"\n]*"|'[^'\n]*'|[^\s"'#:][^\n:]*):([ \u00A0]+))?/gm;

const plainSpaces = (text: string): string => text.replaceAll('\u00A0', ' ');

/** Text that is copied from a page has no-break spaces where YAML needs plain ones. Those within a value stay. */
function withPlainSpaces(text: string): string {
  if (!text.includes('\u00A0')) return text;
  const mend = (mayMendKey: (offset: number) => boolean): string =>
    text.replace(LINE_START, (start, indent: string, key: string | undefined, gap: string, offset: number) =>
      key && mayMendKey(offset + indent.length)
        ? `${plainSpaces(indent)}${key}:${plainSpaces(gap)}`
        : plainSpaces(indent) + start.slice(indent.length),
    );
  const mended = parseDocument(
    mend(() => true),
    OPTIONS,
  );
  if (mended.errors.length > 0 && parseDocument(text, OPTIONS).errors.length === 0) return text;
  const isInValue = new Uint8Array(text.length);
  visit(mended, {
    Scalar(_key, { range }) {
      if (range) isInValue.fill(1, range[0] + 1, range[1]);
    },
  });
  return mend((offset) => !isInValue[offset]);
}

/**
 * Reads one YAML document as plain JSON. A number with more digits than a double keeps is refused, unless `round` is
 * set. Throws a `SyntaxError`: a `JsonError` where there is a place.
 */
export function readYaml(input: string | Uint8Array, { round = false }: { round?: boolean } = {}): unknown {
  const written = (typeof input === 'string' ? input : decode(input)).replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  // A fence's lines stay as empty ones, so that a mistake's line is the one in the file.
  const text = withPlainSpaces(written.replace(FENCED, '$1$3'));
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { ...OPTIONS, lineCounter });

  function fail(offset: number | undefined, reason: string, losesDigits?: boolean): never {
    const { line, col } = lineCounter.linePos(offset ?? 0);
    throw new JsonError(reason, line, col, losesDigits);
  }

  function numberOf({ value, source = '', range, tag }: Scalar): unknown {
    if (!tag && CODE.test(source)) return source;
    if (!isDecimal(source) && !Number.isFinite(value)) fail(range?.[0], `JSON has no number ${source}`);
    const isExact = isDecimal(source) ? fitsDouble(source) : Number.isSafeInteger(value);
    return isExact || round ? nearestDouble(source) : fail(range?.[0], TOO_MANY_DIGITS, true);
  }

  const [mistake] = [...document.errors, ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')];
  if (mistake)
    fail(mistake.pos[0], mistake.code === 'MULTIPLE_DOCS' ? 'A second YAML document starts' : mistake.message);
  if (!document.contents) fail(0, 'The text is empty, so there is no YAML');

  const anchors = new Map<string, Node>();
  visit(document, {
    Alias(_key, { source, range }, ancestors) {
      const target = anchors.get(source) ?? fail(range?.[0], `No anchor &${source} comes before its use`);
      if (ancestors.includes(target)) fail(range?.[0], `The anchor &${source} holds itself`);
    },
    Collection(_key, node) {
      if (node.anchor) anchors.set(node.anchor, node);
    },
    Scalar(_key, node) {
      if (node.anchor) anchors.set(node.anchor, node);
      if (typeof node.value === 'number') node.value = numberOf(node);
    },
  });
  try {
    // Each use of an anchor becomes a copy, as it would be in JSON.
    return JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: MAX_ALIASES })));
  } catch (error) {
    return fail(0, `The anchors cannot be expanded (${(error as Error).message})`);
  }
}
