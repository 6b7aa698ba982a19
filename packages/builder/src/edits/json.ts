// Changes to JSON that share what they leave alone. Walls writes JSON as text too, so a path may lead into a string.
import { type Path, readJson } from '@formwork/spec';

export type Properties = Readonly<Record<string, unknown>>;

export const isArray = (value: unknown): value is readonly unknown[] => Array.isArray(value);
export const isRecord = (value: unknown): value is Properties =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** As for the parser, `null` and `""` are absent. */
export const isSet = (value: unknown): boolean => value !== undefined && value !== null && value !== '';

export const NOT_JSON = Symbol('not JSON');

/** What JSON text stands for. Anything that is not text stands for itself. */
export function fromText(written: unknown): unknown {
  try {
    return typeof written === 'string' ? readJson(written) : written;
  } catch {
    return NOT_JSON;
  }
}

export const startsWith = (path: Path, start: Path): boolean => start.every((step, index) => step === path[index]);
export const isSamePath = (one: Path, other: Path): boolean => one.length === other.length && startsWith(one, other);

function childOf(parent: unknown, key: string | number): unknown {
  const holds = (isArray(parent) || isRecord(parent)) && Object.hasOwn(parent, key);
  return holds ? (parent as Properties)[key] : undefined;
}

export const getAt = (root: unknown, path: Path): unknown =>
  path.reduce((value, key) => childOf(fromText(value), key), root);

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\[^])*"|[{}[\],:]|[^\s{}[\],:"/]+/g;

interface Member {
  key: string | number;
  keySpan: [number, number];
  span: [number, number];
}

/** Where the members of an object or a list stand in its text. */
function membersIn(text: string): Member[] {
  const members: Member[] = [];
  let [depth, isList] = [0, false];
  let open: Member | undefined;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const span: [number, number] = [index, index + token.length];
    if (token.startsWith('/')) continue;
    if (depth === 0) isList = token === '[';
    else if (depth === 1 && /^[,}\]]$/.test(token)) open = undefined;
    else if (!open) {
      open = { key: isList ? members.length : String(fromText(token)), keySpan: span, span: isList ? span : [0, 0] };
      members.push(open);
    } else if (depth > 1 || token !== ':') open.span = [open.span[0] || index, span[1]];
    if (token === '{' || token === '[') depth++;
    if (token === '}' || token === ']') depth--;
  }
  return members;
}

export const splice = (text: string, [start, end]: readonly [number, number], part: string): string =>
  text.slice(0, start) + part + text.slice(end);

type Update = (value: unknown) => unknown;

function updateInText(text: string, [key, ...rest]: Path, update: Update): string {
  const members = membersIn(text);
  const member = members.findLast((one) => one.key === key);
  const source = member ? text.slice(...member.span) : '';
  const isNested = /^[[{]/.test(source) && rest.length > 0;
  const old = isNested ? source : member && fromText(source);
  const next = updateAt(old, rest, update);
  if (next === old) return text;
  if (member && next !== undefined) {
    return splice(text, member.span, isNested ? (next as string) : JSON.stringify(next));
  }
  if (!member || members.length === 1) return JSON.stringify(updateAt(fromText(text), [key ?? ''], () => next));
  // A member goes with the comma after it, or if it is the last, with the one before.
  const [previous, following] = [-1, 1].map((step) => members[members.indexOf(member) + step]);
  return splice(
    text,
    following ? [member.keySpan[0], following.keySpan[0]] : [previous?.span[1] ?? 0, member.span[1]],
    '',
  );
}

/** A key keeps its place, and a new one goes last. `undefined` removes a key, or an entry of a list. */
export function updateAt(root: unknown, path: Path, update: Update): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return update(root);
  if (typeof root === 'string' && typeof fromText(root) === 'object') return updateInText(root, path, update);
  const old = childOf(root, key);
  const next = updateAt(old, rest, update);
  if (Object.is(next, old)) return root;
  if (isArray(root)) return root.toSpliced(Number(key), 1, ...(next === undefined ? [] : [next]));
  if (typeof key === 'number' && !isRecord(root)) return [next];
  const record = isRecord(root) ? root : {};
  if (next !== undefined) return { ...record, [key]: next };
  return Object.fromEntries(Object.entries(record).filter(([name]) => name !== String(key)));
}

export const setAt = (root: unknown, path: Path, value: unknown): unknown => updateAt(root, path, () => value);

/** Renames the key at the end of `path`, in its place. */
export function renameKey(root: unknown, path: Path, name: string): unknown {
  const [key, ...rest] = path;
  if (typeof root === 'string') {
    const member = membersIn(root).findLast((one) => one.key === key);
    if (!member) return root;
    if (rest.length === 0) return splice(root, member.keySpan, JSON.stringify(name));
    const source = root.slice(...member.span);
    if (/^[[{]/.test(source)) return splice(root, member.span, String(renameKey(source, rest, name)));
  }
  if (rest.length > 0) return updateAt(root, path.slice(0, 1), (child) => renameKey(child, rest, name));
  if (!isRecord(root) || !Object.hasOwn(root, key ?? '')) return root;
  const others = Object.entries(root).filter(([old]) => old === key || old !== name);
  return Object.fromEntries(others.map(([old, value]) => [old === key ? name : old, value]));
}
