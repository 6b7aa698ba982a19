import type { CheckContext, Issue, JsonObject, Limits, MessageParams, Path, Text, Translator } from '@formwork/spec';
import { type Adapter, copyJson, isRecord, labelFromName } from '@formwork/spec/internal';
import { explain } from './faults/explain.ts';
import type { Fault } from './faults/fault.ts';
import { layOver } from './lay-over.ts';
import type { SchemaValidator } from './schema/validator.ts';
import { pathKey } from './schema/schema.ts';
import { Findings, type Shape } from './shapes/shape.ts';

const MAX_ISSUES = 1000;

/** A copy of plain JSON, within the limits, or what keeps the input from being that. */
export function toJson(input: unknown, limits: Pick<Limits, 'depth' | 'entries'>): { value?: unknown; fault?: Fault } {
  let fault: Fault | undefined;
  const refuse = (code: string, params?: MessageParams): undefined => void (fault = { path: [], code, params });
  const value = copyJson(input, { limits, refuse } as unknown as CheckContext);
  return { value, fault };
}

function labelAt(path: Readonly<Path>, findings: Findings, { text, message }: Translator): string {
  const key = path.at(-1);
  const found = findings.places.get(pathKey(path));
  if (key === undefined) return text(found?.label) || message('record_label');
  if (!found && typeof key === 'string') return labelFromName(key);
  const row = found ? found.row : Number(key);
  const label: Text = found?.label ?? labelAt(path.slice(0, -1), findings, { text, message, locale: '' });
  return row === undefined ? text(label) : message('row_label', { label: text(label), number: row + 1 });
}

export interface SchemaAdapter extends Adapter {
  /** What messages call the part of a record at a path. */
  labelsOf(record: unknown, translator: Translator): (path: Path) => string;
}

export function createAdapter(
  schema: JsonObject,
  validator: SchemaValidator,
  root: Shape,
  limits: Limits,
): SchemaAdapter {
  // A record that the form put together is explained by the variants that were picked in the form.
  const origins = new WeakMap<object, Findings>();

  function assemble(values: unknown): [record: ReturnType<Shape['fromField']>, Findings] {
    const findings = new Findings();
    return [root.fromField(values, { path: [], place: [], label: '', findings }), findings];
  }

  function faultsOf(input: unknown): [Fault[], Findings] {
    const { value, fault } =
      input === undefined ? { fault: { path: [], code: 'required' }, value: input } : toJson(input, limits);
    const known = typeof input === 'object' && input ? origins.get(input) : undefined;
    try {
      if (fault || validator.accepts(validator.root, value)) return [fault ? [fault] : [], known ?? new Findings()];
      const faults = explain({ validator, picks: known?.picks ?? new Map() }, validator.root, value, []);
      return [faults, known ?? assemble(root.toField(value))[1]];
    } catch (error) {
      // The validator runs out of stack on a huge list of errors, and cannot spell a key with half a character.
      if (!(error instanceof RangeError) && !(error instanceof URIError)) throw error;
      return [[{ path: [], code: error instanceof RangeError ? 'too_large' : 'invalid' }], new Findings()];
    }
  }

  return {
    schema,

    check(input, translator) {
      const [faults, findings] = faultsOf(input);
      const issues = new Map<string, Issue>();
      for (const { path, code, params } of faults.slice(0, MAX_ISSUES)) {
        const label = labelAt(code === 'key_not_allowed' ? path.slice(0, -1) : path, findings, translator);
        if (!issues.has(pathKey(path)))
          issues.set(pathKey(path), { path, code, message: translator.message(code, { label, ...params }) });
      }
      return [...issues.values()];
    },

    labelsOf(input, translator) {
      const known = typeof input === 'object' && input ? origins.get(input) : undefined;
      const findings = known ?? assemble(root.toField(toJson(input, limits).value))[1];
      return (path) => labelAt(path, findings, translator);
    },

    toFields(record) {
      const values = root.toField(record);
      return isRecord(values) ? (values as JsonObject) : {};
    },

    fromFields(values, translator, loaded) {
      const [assembled, findings] = assemble(values);
      function remember<Value>(made: Value): Value {
        if (typeof made === 'object' && made) origins.set(made, findings);
        return made;
      }
      const faultsIn = (made: unknown): Path[] => faultsOf(remember(made))[0].map(({ path }) => path);
      const overlay = loaded && layOver(assembled, findings, loaded, faultsIn);
      const record = remember(overlay ? overlay.record : assembled);
      const issues = findings.problems
        .filter(({ at }) => !overlay?.isKept(at.path))
        .map(({ at, code, params }): Issue => {
          const isRow = typeof at.place.at(-1) === 'number';
          const label = isRow
            ? labelAt(at.path, findings, translator)
            : translator.text(at.label) || translator.message('record_label');
          return { path: at.place, code, message: translator.message(code, { label, ...params }) };
        });
      function placeOf(path: Readonly<Path>): Path {
        const found = findings.places.get(pathKey(path));
        if (found || path.length === 0) return found?.place ?? [];
        return [...placeOf(path.slice(0, -1)), ...path.slice(-1)];
      }
      return { record, issues, placeOf };
    },
  };
}
