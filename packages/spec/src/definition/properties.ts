import { isDecimal } from '../json/numbers.ts';
import type { Path, Size, Text } from '../tree.ts';
import type { PropertyReader } from '../types/field-type.ts';
import type { Session } from './session.ts';
import { ANY_SIZE, parseSize } from './size.ts';
import { isText } from './text.ts';

/** Reads one field's properties, or the definition's own. `null` and `""` read as absent. */
export class Properties implements PropertyReader {
  readonly properties: Readonly<Record<string, unknown>>;
  readonly session: Session;
  readonly path: Path;
  #refused: Set<string> | undefined;

  constructor(properties: Readonly<Record<string, unknown>>, path: Path, session: Session) {
    this.properties = properties;
    this.path = path;
    this.session = session;
  }

  get hasMistakes(): boolean {
    return this.#refused !== undefined;
  }

  /** A property is reported once, for its first mistake. */
  refuse(name: string, message: string, code = 'bad_property'): undefined {
    if (this.#refused?.has(name)) return undefined;
    (this.#refused ??= new Set()).add(name);
    const owner = this.properties.name;
    const suffix = typeof owner === 'string' && owner && name !== 'name' ? ` (in “${owner.slice(0, 80)}”)` : '';
    return this.session.refuse([...this.path, name], code, message + suffix);
  }

  get(name: string): unknown {
    const value = this.properties[name];
    return value === null || value === '' ? undefined : value;
  }

  boolean(name: string): boolean | undefined {
    const value = this.get(name);
    if (value === undefined || typeof value === 'boolean') return value;
    return value === 'true' || value === 'false'
      ? value === 'true'
      : this.refuse(name, `${name} must be true or false`);
  }

  number(name: string): number | undefined {
    const written = this.get(name);
    const value = typeof written === 'string' && isDecimal(written.trim()) ? Number(written) : written;
    if (value === undefined || (typeof value === 'number' && Number.isFinite(value))) return value;
    return this.refuse(name, `${name} must be a number`);
  }

  string(name: string): string | undefined {
    const value = this.get(name);
    return value === undefined || typeof value === 'string' ? value : this.refuse(name, `${name} must be text`);
  }

  text(name: string): Text | undefined {
    const value = this.get(name);
    if (value === undefined || isText(value)) return value;
    return this.refuse(name, `${name} must be text, or text by language like {"en": "Name"}`);
  }

  lenient<Value>(name: string, expected: string, read: (written: unknown) => Value | undefined): Value | undefined {
    const written = this.get(name);
    if (written === undefined) return undefined;
    const value = read(written);
    if (value === undefined) this.session.advisor?.ignore(this, name, `is not ${expected}`);
    return value;
  }

  model(name: string): string | undefined {
    const model = this.string(name);
    if (model) this.session.references.push({ model, path: [...this.path, name], pending: false });
    return model;
  }

  size(): Size {
    const written = this.get('size');
    if (written === undefined) return ANY_SIZE;
    const size = parseSize(written);
    const { entries } = this.session.limits;
    if (!size) this.refuse('size', 'size must be a number with an optional sign, like "2", "2+" or "3-"');
    else if (size.min > entries) this.refuse('size', `size asks for more than ${entries} entries`, 'limit');
    else return size;
    return ANY_SIZE;
  }
}
