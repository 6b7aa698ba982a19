// What the server should hold for one model after each step, in plain objects. It shares no code with the server.
import { isDeepStrictEqual } from 'node:util';

export const LABELS = ['Amber', 'Violet'];
/** What becomes of the file field. Only the first takes the files that the test uploads. */
const PHOTOS = { any: {}, smaller: { maxBytes: 10 }, 'another type': { accept: '.pdf' }, gone: undefined };
export const PHOTO_FIELDS = Object.keys(PHOTOS);
export const FIRST_SHAPE = { extra: true, zip: true, note: true, isPinSecret: false, label: 'Amber', photo: 'any' };

const optional = (name, type = 'string', more = {}) => ({ name, type, required: false, ...more });

/** A shape says which of the fields that come and go are there. */
export function definitionOf({ extra, zip, note, isPinSecret, label, photo }) {
  const choices = [
    { value: 'k1', label },
    { value: 'k2', label: 'Plain' },
  ];
  const item = { type: 'object', fields: [{ name: 'tool', type: 'string' }, ...(note ? [optional('note')] : [])] };
  return {
    fields: [
      { name: 'name', type: 'string' },
      optional('pin', isPinSecret ? 'password' : 'string'),
      optional('kind', 'enum', { choices }),
      optional('addr', 'object', { fields: [{ name: 'city', type: 'string' }, ...(zip ? [optional('zip')] : [])] }),
      optional('rows', 'list', { item }),
      ...(extra ? [optional('extra')] : []),
      ...(PHOTOS[photo] ? [optional('photo', 'file', PHOTOS[photo])] : []),
    ],
  };
}

const defined = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

/** The part of some values that a shape describes. */
function described(shape, { name, pin, kind, addr, rows, extra }) {
  return defined({
    name,
    pin,
    kind,
    addr: addr && defined({ city: addr.city, zip: shape.zip ? addr.zip : undefined }),
    rows: rows?.map(({ tool, note }) => defined({ tool, note: shape.note ? note : undefined })),
    extra: shape.extra ? extra : undefined,
  });
}

/** An unchanged row keeps its note wherever it moves. An edited one does if no row was added, removed or moved. */
function withNotes(rows, stored) {
  const sources = [];
  for (const { tool } of rows) sources.push(stored.findIndex((old, n) => old.tool === tool && !sources.includes(n)));
  const isInPlace = rows.length === stored.length && sources.every((source, n) => source === -1 || source === n);
  return rows.map((row, n) => defined({ ...row, note: stored[isInPlace ? n : sources[n]]?.note }));
}

const textsIn = (value) => (typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(textsIn));

export class PlainModel {
  exists = false;
  isOpen = true;
  shape = FIRST_SHAPE;
  /** By id, oldest first. */
  records = new Map();
  /** For each Idempotency-Key that is taken, the `body` that it came with and the `id` that it got. */
  keys = new Map();

  /** The status that a stranger's post should get. */
  statusOfPost(body, key) {
    if (!this.exists) return 404;
    const first = this.keys.get(key);
    if (first) return isDeepStrictEqual(first.body, body) ? 201 : 422;
    if (!this.isOpen) return 401;
    return body.name ? 201 : 400;
  }

  /** A value whose field has left stays if it is sent as it is stored. */
  put(id, body) {
    const stored = this.records.get(id) ?? {};
    const same = (sent, old) => (sent === old ? sent : undefined);
    const { addr, rows, extra, ...others } = described(this.shape, body);
    const notes = stored.rows?.map(({ note }) => note) ?? [];
    const noteOf = (n) => notes.find((note) => note === body.rows[n].note);
    const values = {
      addr: addr && defined({ zip: same(body.addr.zip, stored.addr?.zip), ...addr }),
      rows: rows?.map((row, n) => defined({ note: noteOf(n), ...row })),
      extra: extra ?? same(body.extra, stored.extra),
    };
    this.records.set(id, defined({ ...others, ...values }));
  }

  patch(id, body) {
    const stored = this.records.get(id);
    const sent = described(this.shape, body);
    // Nobody can send a value whose field has left, so it stays even inside a value that is replaced.
    if (sent.addr && !this.shape.zip) sent.addr = defined({ ...sent.addr, zip: stored.addr?.zip });
    if (sent.rows && !this.shape.note) sent.rows = withNotes(sent.rows, stored.rows ?? []);
    const merged = { ...stored, ...sent };
    this.records.set(id, Object.fromEntries(Object.entries(merged).filter(([name]) => body[name] !== null)));
  }

  /** Emptying and deleting are replacements with no records. The others are sent as they are stored. */
  replace(shape, records) {
    this.shape = shape;
    this.records = new Map(records.map(({ id, ...values }) => [id, values]));
    this.keys = new Map([...this.keys].filter(([, { id }]) => this.records.has(id)));
  }

  stored() {
    return [...this.records].map(([id, values]) => ({ ...values, id }));
  }

  /** As the server lists them: an unanswered top-level field is null. */
  list(word = '') {
    const unanswered = Object.fromEntries(definitionOf(this.shape).fields.map(({ name }) => [name, null]));
    return [...this.records]
      .filter(([, values]) => this.#searchedText(values).includes(word.toLowerCase()))
      .map(([id, values]) => ({ ...unanswered, ...values, id }));
  }

  counts(word) {
    const records = this.list(word);
    const tally = (value) => ({ value, count: records.filter(({ kind }) => kind === value).length });
    return { total: records.length, fields: { kind: ['k1', 'k2'].map(tally) } };
  }

  #searchedText(values) {
    const { pin, ...others } = described(this.shape, values);
    const label = { k1: this.shape.label, k2: 'Plain' }[values.kind];
    return textsIn([others, label, !this.shape.isPinSecret && pin])
      .join('\n')
      .toLowerCase();
  }
}
