// Which sheets and columns a definition has.
import { createTranslator, type DataField, type FormSpec, type ObjectField, type Scope } from '@formwork/spec';
import { isSecret } from '@formwork/spec/inspect';
import { attempt, plainLabel } from '@formwork/spec/internal';
import { TIMES } from '../meta.ts';
import { DoesNotFit, figure, MAX } from './limits.ts';

/** Further lists are JSON in a cell. */
const MAX_SHEETS = 250;
/** A short definition can unfold into any number of fields. */
const MAX_FIELDS = 100_000;
const MAX_HEADER = 1000;

export interface Column {
  /** From the sheet's row to the value. */
  keys: string[];
  field: DataField;
  header: string;
}

export interface Sheet {
  index: number;
  name: string;
  /** The columns before the fields': the record's id, then its times or the row's number in each list on the way. */
  leading: string[];
  columns: Column[];
  lists: { keys: string[]; sheet: Sheet }[];
}

/** Where a field stands in its sheet. */
interface Position {
  sheet: Sheet;
  keys: string[];
  labels: string[];
  /** Those of the objects around it. */
  scopes: Scope[];
}

const cut = (text: string, length: number): string => text.slice(0, length).replace(/\p{Surrogate}$/u, '');

/** Gives the first spelling that is not taken, in any letter case. */
function namer(...reserved: string[]): (wanted: string, spell: (attempt: number) => string) => string {
  const attempts = new Map(reserved.map((name) => [name.toLowerCase(), 1]));
  return (wanted, spell) => {
    let [name, tried] = [wanted, attempts.get(wanted.toLowerCase()) ?? 1];
    while (attempts.has(name.toLowerCase())) name = spell(++tried);
    attempts.set(wanted.toLowerCase(), tried).set(name.toLowerCase(), 1);
    return name;
  };
}

function sheetName(label: string, suffix = ''): string {
  const allowed = label
    .toWellFormed()
    .replace(/[[\]:*?/\\\p{Cc}\s\uFFFE\uFFFF]+/gu, ' ')
    .replace(/^[' ]+/, '');
  return (cut(allowed, MAX.sheetName - suffix.length).replace(/[' ]+$/, '') || 'Records') + suffix;
}

function build(outline: Pick<FormSpec, 'root' | 'title'>, hasMeta: boolean, locale: string | undefined): Sheet[] {
  const translator = createTranslator(locale);
  const sheets: Sheet[] = [];
  // Excel keeps this name for itself.
  const nameSheet = namer('History');
  let fieldCount = 0;

  function addSheet(label: string, leading: string[], { scope }: ObjectField, scopes: Scope[]): Sheet {
    const name = nameSheet(sheetName(label), (count) => sheetName(label, ` (${count})`));
    const own = scopes.length > 0 ? [`${name} #`] : [];
    const sheet: Sheet = { index: sheets.length, name, leading: [...leading, ...own], columns: [], lists: [] };
    sheets.push(sheet);
    addMembers(scope, { sheet, keys: [], labels: [], scopes });
    const nameColumn = namer(...sheet.leading);
    for (const column of sheet.columns) {
      const { header, keys } = column;
      column.header = nameColumn(
        header,
        (count) => `${header} (${count === 2 ? cut(keys.join('.'), MAX_HEADER) : count})`,
      );
    }
    return sheet;
  }

  function addColumn(field: DataField, { sheet, keys, labels }: Position): void {
    const header = cut(labels.filter(Boolean).join(' / ') || keys.join('.'), MAX_HEADER);
    if (sheet.columns.push({ keys, field, header }) + sheet.leading.length <= MAX.columns) return;
    const what = `The sheet “${sheet.name}” would have more than the ${figure(MAX.columns)} columns that Excel allows`;
    throw new DoesNotFit({ code: 'too_many_columns', what });
  }

  function addMembers(scope: Scope, outer: Position): void {
    const scopes = [...outer.scopes, scope];
    // An object that holds its own kind has no end of columns, so it is JSON in one.
    const opens = (field: DataField): field is ObjectField => field.kind === 'object' && !scopes.includes(field.scope);
    for (const field of scope.members.values()) {
      if (isSecret(field)) continue;
      const { sheet } = outer;
      const label = cut(plainLabel(field, translator), MAX_HEADER);
      const place = { sheet, keys: [...outer.keys, field.name], labels: [...outer.labels, label], scopes };
      const rows = field.kind === 'value' ? attempt(() => field.fieldType.rows?.(field.options)) : undefined;
      if ((fieldCount += rows?.length ?? 1) > MAX_FIELDS)
        throw new DoesNotFit({
          code: 'too_many_columns',
          what: `The workbook would have more than ${figure(MAX_FIELDS)} fields`,
        });
      if (field.kind === 'list' && opens(field.item) && sheets.length < MAX_SHEETS) {
        const leading = sheet.index === 0 ? ['id'] : sheet.leading;
        sheet.lists.push({ keys: place.keys, sheet: addSheet(label || field.name, leading, field.item, scopes) });
      } else if (rows) {
        for (const row of rows) {
          addColumn(field, {
            ...place,
            keys: [...place.keys, String(row.value)],
            labels: [...place.labels, translator.text(row.label)],
          });
        }
      } else if (opens(field)) addMembers(field.scope, place);
      else addColumn(field, place);
    }
  }

  addSheet(cut(translator.text(outline.title), MAX_HEADER), ['id', ...(hasMeta ? TIMES : [])], outline.root, []);
  return sheets;
}

const lastBuilt = new WeakMap<DataField, [key: string, sheets: Sheet[]]>();

/** The first sheet is the records'. Throws a 422 if there are too many columns. */
export function layoutOf(
  outline: Pick<FormSpec, 'root' | 'title'>,
  { meta = false, locale }: { meta?: boolean; locale?: string },
): Sheet[] {
  const key = `${meta} ${locale}`;
  const last = lastBuilt.get(outline.root);
  const sheets = last?.[0] === key ? last[1] : build(outline, meta, locale);
  lastBuilt.set(outline.root, [key, sheets]);
  return sheets;
}
