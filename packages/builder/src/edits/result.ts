import type { Path } from '@formwork/spec';

/** Why an edit was not made. `field` and `target` are labels, in no particular language; `path` is whose rule it is. */
export type Refusal =
  | {
      code: 'not_found' | 'not_container' | 'into_itself' | 'list_item' | 'blank_name' | 'blank_value';
      params: NoParams;
    }
  /** A Walls definition is a bare list, with no place for a title or a layout. */
  | { code: 'walls_style'; params: NoParams }
  /** The new type cannot hold the fields that are inside. */
  | { code: 'has_fields'; params: NoParams }
  | { code: 'name_taken'; params: { name: string } }
  | { code: 'value_taken'; params: { value: string } }
  /** A rule of `field` could no longer name `target`: it would be out of reach, or hidden by another of its name. */
  | { code: 'rule_breaks'; params: { field: string; property: string; target: string }; path: Path }
  /** A rule would depend on itself. */
  | { code: 'rule_cycle'; params: NoParams }
  /** Any other mistake that the edit would bring, in the parser's words. */
  | { code: 'new_mistake'; params: { message: string } };

type NoParams = Record<string, never>;

/** Where what stood at a path stands after an edit, or nothing if it is gone. */
export type Track = (path: Path) => Path | undefined;

export interface Edited {
  ok: true;
  /** The same object as before, if nothing changed. */
  definition: unknown;
  /** The field that was added or changed. After a delete, its neighbour or parent, or `[]`. */
  path: Path;
  track: Track;
}

export type Refused = { ok: false } & Refusal;
export type EditResult = Edited | Refused;

export const stay: Track = (path) => path;
export const edited = (definition: unknown, path: Path, track = stay): Edited => ({
  ok: true,
  definition,
  path,
  track,
});
export const refuse = (code: Extract<Refusal, { params: NoParams }>['code']): Refused => ({
  ok: false,
  code,
  params: {},
});
