import { type OutlineField, outlineOf } from '@formwork/spec/inspect';
import {
  addField,
  type EditResult,
  holdsFields,
  isSet,
  moveField,
  type NewField,
  type Position,
  positionAfter,
  setProperty,
  type Starters,
} from '../edits/index.ts';
import { firstCalculation } from '../edits/calculation.ts';
import { cardAround, cardsIn } from '../state/cards.ts';
import { announcePlace, selectedCard } from '../state/commands.ts';
import type { Tools } from '../state/context.ts';
import type { Edit } from '../state/editor.ts';
import { positionForNew } from '../state/positions.ts';
import { type Kind, sayIfKnown } from '../state/kinds.ts';

export const startersOf = ({ say }: Tools): Starters => ({
  choices: [1, 2, 3].map((number) => say('new_choice', { number })),
  rows: [1, 2].map((number) => say('new_row', { number })),
});

/** What makes a new field work, and look like its name, before anything is set. */
function propertiesOf(tools: Tools, id: string, position: Position): NewField['properties'] {
  const { outline } = tools.editor.state;
  const usedCurrency = outline.all.find(({ properties }) => properties.currency)?.properties.currency;
  if (id === 'total') return firstCalculation(outline, position.parent && outline.at(position.parent));
  const presets: Record<string, NewField['properties']> = {
    dropdown: { widget: 'select' },
    money: { currency: usedCurrency ?? tools.say('new_currency') },
    range: { min: 0, max: 10 },
    consent: { required: true },
    regex: { regex: '.*' },
    oneof: { model: 'records' },
    anyof: { model: 'records' },
  };
  return presets[id];
}

/** Edits that are one undo step. The last gives the path. */
function inTurn(definition: unknown, edits: Edit[]): EditResult {
  let all: EditResult = { ok: true, definition, path: [], track: (path) => path };
  for (const edit of edits) {
    const next = edit(all.definition);
    if (!next.ok) return next;
    const earlier: typeof next.track = all.track;
    all = {
      ...next,
      track(path) {
        const between = earlier(path);
        return between && next.track(between);
      },
    };
  }
  return all;
}

/** The first step turns steps on, and the fields that were there become step 1. */
function addStep({ plugins, say }: Tools, index: number | undefined): Edit {
  const append =
    (at: number | undefined): Edit =>
    (definition) => {
      const { fields } = outlineOf(definition, plugins);
      const label = say('step_number', {
        number: at === 0 ? 1 : fields.filter(({ kind }) => kind === 'group').length + 1,
      });
      return addField(definition, { index: at }, { type: 'group', label }, plugins);
    };
  return (definition) => {
    const { isPaged, fields, fieldsPath } = outlineOf(definition, plugins);
    if (isPaged) return append(index)(definition);
    const gather: Edit = (root) => moveField(root, [...fieldsPath, 1], { parent: [...fieldsPath, 0] }, plugins);
    const hasLooseFields = fields.some(({ kind }) => kind !== 'group');
    return inTurn(definition, [
      (root) => setProperty(root, [], 'layout', 'pages', plugins),
      ...(hasLooseFields ? [append(0), ...fields.map(() => gather)] : []),
      append(undefined),
    ]);
  };
}

/** The list that a field is or is in, if each of its rows has a total already. The next total is then that of all rows. */
function rowsWithTotal(field: OutlineField | undefined): OutlineField | undefined {
  const rows = field?.kind === 'list' ? field : field && cardAround(field);
  return rows?.kind === 'list' && cardsIn(rows).some(({ properties }) => isSet(properties.compute)) ? rows : undefined;
}

/** Adds a field where it was dropped or, with no `dropped`, by the selected one. */
export function add(tools: Tools, kind: Pick<Kind, 'id' | 'type' | 'name'>, dropped?: Position): void {
  const { editor, plugins } = tools;
  const { outline } = editor.state;
  const rows = kind.id === 'total' ? rowsWithTotal(selectedCard(tools)) : undefined;
  const position =
    dropped ??
    (rows ? positionAfter(rows.path) : positionForNew(outline, selectedCard(tools), holdsFields(kind.type, plugins)));
  const field = {
    type: kind.type,
    label: sayIfKnown(tools, `new_${kind.id}`) ?? kind.name,
    properties: propertiesOf(tools, kind.id, position),
    ...startersOf(tools),
  };
  const edit: Edit =
    kind.id === 'step'
      ? addStep(tools, dropped?.index)
      : (definition) => addField(definition, position, field, plugins);
  if (editor.apply(edit, { focus: 'label', nameFollows: true })) announcePlace(tools, 'added');
}
