import type { MessageParams, ValueField } from '@formwork/spec';
import { fieldMessage, fileFault, MAX_INLINE_BYTES, plainLabel, toFile } from '@formwork/spec/internal';
import type { FileOptions } from '@formwork/spec/internal';
import { withFileMessages } from '../../messages/files.ts';
import { type FieldState, NONE } from '../field-state.ts';
import { locate } from '../locate.ts';
import { Observable } from '../observable.ts';
import type { FormStore } from '../store.ts';
import { fileOptionsOf, type Trouble, troublesIn, uploadingIn, valuesIn, writeFiles } from './field-files.ts';
import { isSameFile, isUntyped, typedByContent, typedByName } from './file-content.ts';
import { holdsText, identityOf, statusOf, toHeldFile, toInlineValue } from './held-file.ts';
import { isPhoto, scalePhoto } from './images.ts';

/** A file that was picked. `order` tells it from all others, and keeps its place however long it takes. */
export interface Picked {
  order: number;
  file: File;
}

interface Upload extends Picked {
  progress: number | undefined;
  controller: AbortController;
}

let lastOrder = 0;
const byState = new WeakMap<FieldState, Uploads>();

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** One field's uploads. They belong to its state, not its widget, so they go on when the widget leaves the page. */
export class Uploads extends Observable {
  readonly #store: FormStore;
  readonly #state: FieldState;
  readonly #announce: (text: string) => void;
  #running: readonly Upload[] = NONE;
  #refused: readonly (Picked & { message: string })[] = NONE;
  /** By identity, so that a file which was just sent is not fetched back for its thumbnail. */
  readonly #finished = new Map<string, Picked>();
  /** Those of the last pick that found no room. One that is refused on a closer look leaves its place to them. */
  #spare: Picked[] = [];
  #stopListening: (() => void) | undefined;

  static of(store: FormStore, state: FieldState, announce: (text: string) => void): Uploads {
    const uploads = byState.get(state) ?? new Uploads(store, state, announce);
    byState.set(state, uploads);
    return uploads;
  }

  private constructor(store: FormStore, state: FieldState, announce: (text: string) => void) {
    super();
    this.#store = store;
    this.#state = state;
    this.#announce = announce;
  }

  get running(): readonly Readonly<Upload>[] {
    return this.#running;
  }

  /** Those of the last pick that the field does not take. They block nothing. */
  get refused(): readonly (Picked & { message: string })[] {
    return this.#refused;
  }

  get finished(): ReadonlyMap<string, Picked> {
    return this.#finished;
  }

  get #field(): ValueField {
    return this.#state.field as ValueField;
  }

  /** With the limits that apply in this form. */
  get options(): FileOptions {
    const field = this.#field;
    if (holdsText(field)) {
      const { control } = (this.#store.spec.adapter ? field.properties : {}) as { control?: { accept?: string } };
      return { accept: control?.accept };
    }
    const options = fileOptionsOf(field);
    if (this.#store.settings.files) return options;
    return { ...options, maxBytes: Math.min(options.maxBytes ?? Infinity, MAX_INLINE_BYTES) };
  }

  #say(code: string, params?: MessageParams): string {
    return withFileMessages(this.#store.settings.translator)(code, params);
  }

  #complaint(code: string, params: MessageParams): string {
    const { settings, reactions } = this.#store;
    const translator = reactions?.rules.translatorAt(this.#state, settings.translator) ?? settings.translator;
    return fieldMessage(this.#field, translator, code, { label: plainLabel(this.#field, translator), ...params });
  }

  #faultOf(file: File, rules: FileOptions): string | undefined {
    const fault = fileFault(file, rules, this.#store.settings.translator);
    return fault && this.#complaint(...fault);
  }

  #refuse(picked: Picked, message: string): string {
    this.#refused = [...this.#refused, { ...picked, message }];
    this.#stopListening ??= this.#store.restarts.listen(() => this.#forgetRefused());
    this.notify();
    return message;
  }

  #forgetRefused(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#refused = NONE;
    this.#spare = [];
    this.notify();
  }

  /** A field of one file keeps the one that it has until another has arrived. */
  add(files: readonly File[], delay = 0): void {
    if (files.length === 0) return;
    this.#forgetRefused();
    const { options } = this;
    const { size, accept, maxPixels } = options;

    let room = size ? size.max - valuesIn(this.#state).length - this.#running.length - this.#failures.length : 1;
    const news = files.map((given) => {
      const file = typedByName(given, accept);
      const picked = { order: ++lastOrder, file };
      // A photo's size counts only once it has been scaled, and a file with no type may turn out to be one.
      const fault = this.#faultOf(file, isUntyped(file) ? {} : maxPixels && isPhoto(file) ? { accept } : options);
      if (fault) return this.#refuse(picked, fault);
      if (room-- <= 0) {
        this.#spare.push(picked);
        return this.#refuse(picked, this.#say('file_too_many', { name: file.name, count: size?.max ?? 1 }));
      }
      // One that may yet be refused must not cancel a good one.
      if (file.size > 0 && !isUntyped(file)) this.#makeWayFor(picked);
      this.#start(picked, delay);
      return this.#say('upload_started', { name: file.name });
    });
    if (!delay) this.#announce(news.join('. '));
  }

  get #failures(): (Trouble & Picked)[] {
    return troublesIn(this.#state).filter((trouble) => trouble.kind === 'failed');
  }

  /** Drops what a file replaces: in a field of one file any earlier attempt, and otherwise its own that was lost. */
  #makeWayFor({ order, file }: Picked): void {
    const { size } = this.options;
    if (!size)
      for (const other of [...this.#running, ...this.#failures]) if (other.order < order) this.drop(other.order);
    const troubles = troublesIn(this.#state);
    const rest = troubles.filter(({ kind, name }) => kind !== 'lost' || (size && name !== file.name));
    if (rest.length < troubles.length) this.#write(valuesIn(this.#state), rest);
  }

  retry(order: number): void {
    const failure = this.#failures.find((one) => one.order === order);
    if (!failure) return;
    this.drop(order);
    this.#start({ order, file: failure.file }, 0);
    this.#announce(this.#say('upload_started', { name: failure.name }));
  }

  /** Forgets a file that is not in the value: one that is on its way, has failed or was refused. */
  drop(order: number): void {
    this.#running.find((upload) => upload.order === order)?.controller.abort();
    this.#refused = this.#refused.filter((one) => one.order !== order);
    const troubles = troublesIn(this.#state);
    const rest = troubles.filter((trouble) => !('order' in trouble) || trouble.order !== order);
    if (rest.length < troubles.length) this.#write(valuesIn(this.#state), rest);
    this.notify();
  }

  /** Takes a file out of the value. A store may give one file one id twice, so `twins` says how many to pass over. */
  remove(identity: string, twins: number): void {
    const values = valuesIn(this.#state);
    const index = values.flatMap((value, at) => (identityOf(toHeldFile(value)) === identity ? at : []))[twins];
    if (index !== undefined) this.#write(values.toSpliced(index, 1), troublesIn(this.#state));
  }

  #write(values: readonly unknown[], troubles: readonly Trouble[]): void {
    const held = new Set(values.map((value) => identityOf(toHeldFile(value))));
    for (const file of valuesIn(this.#state).map(toHeldFile)) {
      const identity = identityOf(file);
      // Only what this form uploaded. If the store cannot be told, it clears the file away in its own time.
      if (file.stored && !held.has(identity) && this.#finished.has(identity))
        void this.#store.settings.files?.remove?.(file.stored).catch(() => {});
    }
    for (const identity of this.#finished.keys()) if (!held.has(identity)) this.#finished.delete(identity);
    const current = troubles.filter((trouble) => !('identity' in trouble) || held.has(trouble.identity));
    writeFiles(this.#store, this.#state, values, current);
  }

  #start(picked: Picked, delay: number): void {
    const store = this.#store;
    const state = this.#state;
    const controller = new AbortController();
    const upload: Upload = { ...picked, progress: undefined, controller };
    state.markEdited();
    this.#setRunning([...this.#running, upload]);
    // A store may ignore its signal, so nothing waits for it to give up.
    const cancelled = new Promise<void>((resolve) =>
      controller.signal.addEventListener('abort', () => resolve(this.#end(upload))),
    );
    const work = (signal: AbortSignal): Promise<void> => {
      signal.addEventListener('abort', () => {
        // By then a store that takes this one's place has done so.
        if (!controller.signal.aborted && !state.isRemoved) queueMicrotask(() => this.#handOver(picked.file));
        controller.abort();
      });
      return Promise.race([cancelled, this.#run(upload, delay)]);
    };
    void store.pending.run(state, work, this.#say('upload_wait'));
    // The answer that these ask for is on its way.
    if (state.issues.every(({ code }) => code === 'required' || code === 'too_few')) state.setIssues('check', NONE);
    store.tellOfIssues();
    this.notify();
  }

  /** A new definition, or a record that arrives late, keeps the answers. A file that was on its way starts again. */
  #handOver(file: File): void {
    const { successor } = this.#store;
    if (!successor?.keptPreviousAnswers) return;
    const [state, rest] = locate(successor.root, this.#state.path);
    if (rest.length === 0 && !state.isHidden && state.field.type === this.#field.type && state.field.kind === 'value')
      Uploads.of(successor, state, this.#announce).add([file]);
  }

  #end(upload: Upload): void {
    this.#setRunning(this.#running.filter((other) => other !== upload));
    this.notify();
  }

  /** A draft notes their names, in case the page is left first. */
  #setRunning(uploads: readonly Upload[]): void {
    this.#running = uploads;
    uploadingIn.set(this.#state, uploads);
    this.#store.pending.notify();
  }

  async #isRepeated({ order, file }: Picked): Promise<boolean> {
    const earlier = [...this.#running, ...this.#failures, ...this.#finished.values()].filter(
      (one) => one.order < order,
    );
    return (await Promise.all(earlier.map((one) => isSameFile(one.file, file)))).includes(true);
  }

  /** The file as it is to be sent, or why it cannot be. */
  async #prepare(upload: Upload): Promise<File | string> {
    const { options } = this;
    const { maxPixels, accept, size } = options;
    const { name } = upload.file;
    if (size && (await this.#isRepeated(upload))) return this.#say('file_repeated', { name });
    const mustLook = maxPixels !== undefined || isUntyped(upload.file);
    const file = mustLook ? await typedByContent(upload.file) : upload.file;
    if (!file?.size) return this.#say('file_empty', { name });
    if (!maxPixels || !isPhoto(file)) return this.#faultOf(file, options) ?? file;
    return scalePhoto(file, { maxPixels, accept }, upload.controller.signal).then(
      (photo) => this.#faultOf(photo, options) ?? photo,
      // Sent as it is, it would tell where it was taken.
      () => this.#say('file_unreadable', { name }),
    );
  }

  async #send(file: File, upload: Upload): Promise<unknown> {
    const { files } = this.#store.settings;
    if (!files || holdsText(this.#field)) return toInlineValue(this.#field, file);
    const onProgress = (fraction: number): void => {
      const progress = Math.floor(Math.min(1, Math.max(0, fraction || 0)) * 100) / 100;
      if (progress === upload.progress) return;
      upload.progress = progress;
      this.notify();
    };
    const { signal } = upload.controller;
    const value = toFile(await files.upload(file, { field: this.#state.path, signal, onProgress }));
    if (value) return value;
    const mistake = new TypeError('A file store’s upload must give {id, name, type, size}, with text as the id');
    console.error(mistake);
    throw mistake;
  }

  async #run(upload: Upload, delay: number): Promise<void> {
    const state = this.#state;
    const { order, file, controller } = upload;
    const { signal } = controller;
    const { name } = file;
    if (delay) await pause(delay);
    const ready = await this.#prepare(upload);
    if (signal.aborted) return;
    if (typeof ready === 'string') {
      this.#end(upload);
      this.#announce(this.#refuse({ order, file }, ready));
      const next = this.#spare.shift();
      if (!next || !this.#refused.some((one) => one.order === next.order)) return;
      this.drop(next.order);
      return this.#start(next, 0);
    }

    this.#makeWayFor(upload);
    const result = await this.#send(ready, upload).then(
      (value) => ({ value }),
      (error: unknown) => ({ error }),
    );
    if (signal.aborted) return;
    this.#end(upload);
    if ('error' in result) {
      const failure: Trouble = { kind: 'failed', name, order, file, status: statusOf(result.error) };
      this.#write(valuesIn(state), [...troublesIn(state), failure]);
      return this.#announce(this.#complaint('upload_failed', { name }));
    }
    const others = this.options.size ? valuesIn(state) : [];
    const later = others.findIndex((one) => (this.#finished.get(identityOf(toHeldFile(one)))?.order ?? 0) > order);
    this.#finished.set(identityOf(toHeldFile(result.value)), { order, file });
    this.#write(others.toSpliced(later < 0 ? others.length : later, 0, result.value), troublesIn(state));
    this.#announce(this.#say('upload_done', { name }));
  }
}
