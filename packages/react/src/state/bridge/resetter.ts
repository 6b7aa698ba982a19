// Starting again: by Formwork's own reset, or because the host gave react-hook-form other defaults.
import { isSame, own, type Values } from '../data.ts';
import { type Start, startingValues, withBlanks } from '../starting-values.ts';
import type { Connection, ConnectionOptions } from './connection.ts';
import { latestDefaults, noteDefaults, readDefaults, writeDefaults } from './form-defaults.ts';
import { refreshState } from './form-values.ts';
import { asLoaded, completeValues, partOf, recordIn, withPart } from './host-values.ts';

export interface ResetterOptions extends Pick<ConnectionOptions, 'isShared'> {
  prefill: object | undefined;
  /** No bridge came before this one, so a form of our own was made with its defaults. */
  isFirst: boolean;
}

/** What the host's `reset` amounted to. */
export type ResetKind = 'restart' | 'first record';

export class Resetter {
  readonly #connection: Connection;
  readonly #options: ResetterOptions;
  #hasAdopted = false;

  constructor(connection: Connection, options: ResetterOptions) {
    this.#connection = connection;
    this.#options = options;
  }

  #holdsDefaults(values: Values): boolean {
    return Object.entries(this.#connection.defaults).every(([key, value]) => isSame(own(values, key), value));
  }

  #valuesOf(start: Start): Values {
    const { store } = this.#connection;
    return completeValues(store, startingValues(store.spec, start), asLoaded(store.spec, start.record));
  }

  #startFrom(values: Values): Values {
    const { isShared, prefill } = this.#options;
    return this.#valuesOf({ record: recordIn(this.#connection.store.spec, values, isShared), prefill });
  }

  /** Brings the form's defaults and the store's in line, after the first render and after a reset from outside. */
  adoptDefaults(rendered: unknown): ResetKind | undefined {
    const kind = this.#adopt(rendered);
    this.#connection.restoreKeptIssues();
    return kind;
  }

  #adopt(rendered: unknown): ResetKind | undefined {
    const connection = this.#connection;
    const { form, store, prefix, values, wasReset } = connection;
    const whole = readDefaults(form, rendered);
    const given = partOf(prefix, whole);
    const isFirstLook = !this.#hasAdopted && this.#options.isFirst;
    const isNew = (wasReset || this.#hasAdopted) && !this.#holdsDefaults(given);
    if (this.#hasAdopted && !wasReset && !isNew) return undefined;
    const hadRecord = isNew && !isSame(connection.defaults, this.#startFrom({}));
    this.#hasAdopted = true;
    connection.wasReset = false;

    const record = isNew
      ? asLoaded(store.spec, recordIn(store.spec, given, this.#options.isShared))
      : store.loaded?.record;
    connection.quietly(() => {
      if (isNew) {
        connection.defaults = this.#startFrom(given);
        const current = partOf(prefix, form.getValues());
        values.writeAll(this.#startFrom(current), current, false);
        connection.registersAll = true;
      }
      if (isNew || wasReset) connection.register();
      if (isNew) values.addMissingKeys();
      // A host's input with no default has become '' by now, which alone would make the form dirty.
      const blanks = Object.entries(form.getValues()).filter(
        ([key, value]) =>
          !value && own(whole, key) === undefined && (value !== undefined || !Object.hasOwn(whole, key)),
      );
      if (!connection.isOwnForm || !isFirstLook || isNew || blanks.length > 0)
        writeDefaults(form, withPart(prefix, { ...whole, ...Object.fromEntries(blanks) }, connection.defaults));
      if (isNew || wasReset) refreshState(form);
    });
    if (!isNew && !wasReset) return undefined;
    store.reload(false);
    if (isNew) store.setLoaded(record);
    connection.register(true);
    // With `keepValues` or `keepDirtyValues`, what was entered stands.
    if (!wasReset || !this.#holdsDefaults(partOf(prefix, form.getValues()))) return undefined;
    connection.quietly(() => store.restart(record));
    connection.pull();
    return isNew && !hadRecord ? 'first record' : 'restart';
  }

  /** Makes a record that has been saved the one that counts as not dirty. The values stay. */
  rebase(record: object): void {
    const connection = this.#connection;
    const { form, store, prefix } = connection;
    // Such as a blank row, the form may hold more than it sends.
    connection.defaults = isSame(store.getValues(), record)
      ? (withBlanks(store.root, store.read(store.root)) as Values)
      : this.#valuesOf({ record });
    connection.quietly(() => {
      writeDefaults(form, withPart(prefix, latestDefaults(form), connection.defaults));
      // Older versions work `isDirty` out again only when a value is set.
      const [key] = 'resetDefaultValues' in (form as object) ? [] : Object.keys(connection.defaults);
      if (key) form.setValue(key, form.getValues(key), { shouldDirty: true });
      refreshState(form);
    });
  }

  resetForm(defaults: Values): void {
    const { form, prefix } = this.#connection;
    const whole = withPart(prefix, latestDefaults(form), defaults);
    this.#connection.defaults = defaults;
    noteDefaults(form, whole);
    form.reset(whole, { keepValues: false, keepDirtyValues: false, keepErrors: false });
  }

  /** Starts again from `start` or, without it, from the defaults. */
  reset(start?: Start): void {
    const connection = this.#connection;
    const { store } = connection;
    connection.quietly(() => this.resetForm(start ? this.#valuesOf(start) : connection.defaults));
    store.restart(start ? asLoaded(store.spec, start.record) : store.loaded?.record);
    connection.register();
    connection.quietly(() => refreshState(connection.form));
  }
}
