// The one place where a store meets react-hook-form, for <Form> and <Fields> alike. It uses only the public API.
import { get } from 'react-hook-form';
import type { Values } from '../data.ts';
import { withBlanks } from '../starting-values.ts';
import type { FormStore } from '../store.ts';
import { type BridgeEvents, Connection, type ConnectionOptions } from './connection.ts';
import { forgetDefaults } from './form-defaults.ts';
import { ERROR_TYPE } from './form-errors.ts';
import { refreshState } from './form-values.ts';
import { keysOf } from './host-values.ts';
import { Resetter, type ResetterOptions } from './resetter.ts';
import { Submitter } from './submitter.ts';

interface Handover {
  /** The values that the form held when the store was made from them. */
  found: unknown;
  /** The bridge that it replaces. */
  previous: Bridge | undefined;
}

const namesIn = ({ store, prefix }: Connection): string[] =>
  keysOf(store.spec).map((key) => (prefix ? `${prefix}.${key}` : key));

export class Bridge {
  readonly store: FormStore;
  readonly isOwnForm: boolean;
  readonly resetter: Resetter;
  readonly submitter: Submitter;
  readonly #connection: Connection;
  #handover: Handover | undefined;

  constructor({ previous, found, ...options }: ConnectionOptions & Omit<ResetterOptions, 'isFirst'> & Handover) {
    this.store = options.store;
    this.isOwnForm = options.isOwnForm;
    this.#connection = new Connection(options);
    this.resetter = new Resetter(this.#connection, { ...options, isFirst: !previous });
    this.submitter = new Submitter(this.#connection);
    this.#handover = { previous, found };
  }

  /** Moves the store's values into the form. */
  #takeOver({ previous, found }: Handover): void {
    const connection = this.#connection;
    const { form, store, values } = connection;
    // A form of our own was made from these very values.
    if (this.isOwnForm && !previous && store.values.version === 0) return store.attach(values);
    const held = withBlanks(store.root, store.read(store.root)) as Values;
    const before = previous && previous.#connection;
    before?.store.retire(store);
    if (before?.form === form) {
      const [names, kept] = [namesIn(before), new Set(namesIn(connection))];
      form.clearErrors([...names, ERROR_TYPE].filter((name) => get(before.errors, name)));
      // A field that has left the definition must not be sent as one of the host's own.
      const gone = before.prefix === connection.prefix ? names.filter((name) => !kept.has(name)) : [];
      form.unregister(gone);
      forgetDefaults(form, gone);
      connection.registersAll ||= before.registersAll;
    }
    store.attach(values);
    if (previous && !store.keptPreviousAnswers) return this.resetter.resetForm(held);
    values.writeAll(held, previous ? values.read([]) : found, false);
  }

  /** Follows the form until the function that this gives is called. */
  connect(events: BridgeEvents): () => void {
    const connection = this.#connection;
    const { form, store } = connection;
    const handover = this.#handover;
    const isNewForm = this.isOwnForm && handover && !handover.previous;
    this.#handover = undefined;
    const close = connection.quietly(() => {
      if (handover) this.#takeOver(handover);
      // Before anything subscribes, so that `isValid` is not worked out again for each field.
      connection.register();
      const opened = connection.open(events);
      // Either makes the form tell its whole state. The first copies no values, and a new form has nothing to refresh.
      if (isNewForm) form.clearErrors(ERROR_TYPE);
      else refreshState(form);
      return opened;
    });
    if (handover?.previous) store.checker.check(store.root);
    else if (!isNewForm) connection.pull();
    if (!this.isOwnForm || !handover) store.reload(false);
    store.tellOfIssues();
    return close;
  }

  /** Call it before a method that goes by what is registered. */
  registerAll(): void {
    if (this.#connection.registersAll) return;
    this.#connection.registersAll = true;
    this.#connection.register();
  }
}
