// The named properties of an object, those that appear only under some condition included.
import type { JsonObject } from '@formwork/spec';
import { Condition, getOwn, labelFromName, setOwn } from '@formwork/spec/internal';
import type { Schema } from '../schema/schema.ts';
import { awaitedBy, holds, type Layer, layersOf, lineOf } from './layers.ts';
import { choicesOf, isOnlyNull, type Outline, outlineOf } from './outline.ts';
import { type Question, questionsOf } from './questions.ts';
import { type Builder, complain, type Cursor, type Definition, enter, Findings, type Part } from './shape.ts';
import { inOrder, type Ui, uiOf } from './ui.ts';

/** Set where a loaded record answers a branch but not its `if`. The branch then shows without waiting. */
export const NO_WAIT = '$noWait';

/** A property has one of these for each branch that describes it, and shows the first whose condition holds. */
export interface Member extends Question {
  /** The field's name. Names that start with `$` are Formwork's own, so such a key is escaped. */
  name: string;
  part: Part;
  isRequired: boolean;
  /** The layers of the same property's earlier members. */
  rivals: Layer[];
}

export interface Members {
  members: Member[];
  fields: Definition[];
  isShown(this: void, member: Member, record: JsonObject, waits: boolean): boolean;
  /** Makes a record say what the screen does, and asks for an answer that a hidden branch cannot do without. */
  settle(this: void, record: JsonObject, at: Cursor): void;
}

const nowhere = (): Cursor => ({ path: [], place: [], label: '', findings: new Findings() });

function partOf(builder: Builder, { key, layer, schemas }: Question, ui: Ui, isRequired: boolean): Part {
  const { validator } = builder;
  const outline = outlineOf(schemas, validator);
  const request = { schemas, ui: uiOf(ui, key), label: labelFromName(key) };
  // There is nothing to ask. Where it is required, it is sent as any blank nullable is.
  if (isOnlyNull(outline)) return { ...builder.part({ ...request, isRequired: true }), fromField: () => undefined };
  const isConstant = layer.parent && choicesOf(outline, validator)?.length === 1;
  return builder.part({ ...request, isRequired: isRequired && !isConstant });
}

/** `taken` properties have fields further out, and `delegated` ones further in. */
export function membersOf(
  builder: Builder,
  outline: Outline,
  ui: Ui,
  taken: ReadonlySet<string>,
  delegated: readonly string[],
): Members {
  const { validator } = builder;
  const layers = layersOf(outline, taken, validator);
  const branches = layers.filter(({ parent, isUnsure }) => parent && !isUnsure);
  const members: Member[] = [];
  const byKey = new Map<string, Member[]>();
  for (const question of questionsOf(layers, new Set([...taken, ...delegated]), validator)) {
    const { key, layer } = question;
    const earlier = byKey.get(key) ?? [];
    const isRequired = lineOf(layer).some((outer) => outer.outline.required.has(key));
    const name = earlier.length > 0 || !key || key.startsWith('$') ? `$${earlier.length}:${key}` : key;
    const part = partOf(builder, question, ui, isRequired);
    const member = { ...question, name, part, isRequired, rivals: earlier.map((other) => other.layer) };
    members.push(member);
    byKey.set(key, [...earlier, member]);
  }

  const tested = new Set(branches.flatMap(({ branch, reads }) => (branch?.test === undefined ? [] : [...reads])));
  const boxes = members.filter(({ key, part }) => tested.has(key) && part.definition?.type === 'boolean');
  /** To the eye, a box that is not ticked is an answer already. */
  const withUnticked = (record: JsonObject): JsonObject => ({
    ...Object.fromEntries(boxes.map(({ key }) => [key, false])),
    ...record,
  });
  function applies(layer: Layer, record: JsonObject, waits: boolean): boolean {
    if (!layer.parent) return true;
    const seen = waits ? withUnticked(record) : record;
    return holds(layer, seen, validator) && !(waits && awaitedBy(layer, seen, validator));
  }
  const isShown: Members['isShown'] = ({ layer, rivals }, record, waits) =>
    applies(layer, record, waits) && !rivals.some((rival) => applies(rival, record, waits));

  /** The fields that some layers depend on, and a way to ask `decide` with their answers. */
  function reading<Result>(
    among: Layer[],
    decide: (record: JsonObject, waits: boolean) => Result,
  ): [names: string[], (answers: readonly unknown[]) => Result] {
    const read = members.filter(({ key }) => among.some(({ reads }) => reads.has(key)));
    const names = [NO_WAIT, ...read.filter(({ part }) => part.definition).map(({ name }) => name)].slice(
      tested.size > 0 ? 0 : 1,
    );
    return [
      names,
      (answers) => {
        const record: JsonObject = {};
        for (const { key, name, part } of read) {
          const value = part.fromField(answers[names.indexOf(name)], nowhere());
          if (value !== undefined) setOwn(record, key, value);
        }
        return decide(record, !answers[names.indexOf(NO_WAIT)]);
      },
    ];
  }

  /** The choices that the branches in force rule out. */
  function narrowingOf({ key, layer, part }: Member): unknown {
    const choices = part.definition?.choices as { value: unknown }[] | undefined;
    if (!choices) return undefined;
    const isSeveral = part.definition?.type === 'choices';
    const narrowing = branches.flatMap((other) => {
      const schemas = other === layer || other.reads.has(key) ? undefined : getOwn(other.outline.properties, key);
      if (!schemas) return [];
      const test = (isSeveral ? { items: outlineOf(schemas, validator).keywords.items } : { allOf: schemas }) as Schema;
      const refused = choices.filter(
        ({ value }) => !validator.accepts(test, part.fromField(isSeveral ? [value] : value, nowhere())),
      );
      return refused.length > 0 ? [{ other, values: refused.map(({ value }) => value) }] : [];
    });
    if (narrowing.length === 0) return undefined;
    const [names, refusedBy] = reading(
      narrowing.map(({ other }) => other),
      (record, waits) => narrowing.flatMap(({ other, values }) => (applies(other, record, waits) ? values : [])),
    );
    return { names, refusedBy };
  }

  const fields = inOrder(members, ui).flatMap((member): Definition[] => {
    const { key, name, part, layer, rivals, isRequired } = member;
    if (!part.definition) return [];
    const demands = isRequired ? [] : branches.filter((other) => other.outline.required.has(key));
    const visibleWhen =
      layer.parent || rivals.length > 0
        ? new Condition(...reading([layer, ...rivals], (record, waits) => isShown(member, record, waits)))
        : undefined;
    const requiredWhen =
      demands.length > 0
        ? new Condition(...reading(demands, (record, waits) => demands.some((one) => applies(one, record, waits))))
        : undefined;
    return [{ ...part.definition, name, visibleWhen, requiredWhen, narrowing: narrowingOf(member) }];
  });
  if (tested.size > 0) fields.push({ name: NO_WAIT, type: 'json', widget: 'hidden', required: false });

  function settle(record: JsonObject, at: Cursor): void {
    for (const box of boxes) {
      const unticked = { [box.key]: false, ...record };
      const matters = (layer: Layer): boolean => holds(layer, record, validator) !== holds(layer, unticked, validator);
      if (!Object.hasOwn(record, box.key) && isShown(box, record, true) && branches.some(matters))
        setOwn(record, box.key, false);
    }
    const asked = new Set<Member>();
    for (const layer of branches) {
      const missing = [...layer.outline.required].filter((key) => !Object.hasOwn(record, key));
      const [key = '', ...rest] = (missing.length > 0 && awaitedBy(layer, record, validator)) || [];
      const decider = byKey.get(key)?.find((member) => isShown(member, record, true));
      if (!decider || !holds(layer, record, validator)) continue;
      const place = [decider.name, ...rest];
      const label = rest.length > 0 ? labelFromName(rest.at(-1) ?? '') : decider.part.label;
      // The schema's own complaints are about fields that do not show yet.
      for (const hidden of missing) enter(at, hidden, place, label);
      if (!asked.has(decider)) complain({ ...at, place: [...at.place, ...place], label }, 'required');
      asked.add(decider);
    }
  }
  return { members, fields, isShown, settle };
}
