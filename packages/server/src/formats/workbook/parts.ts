// The XML of a workbook, but for its rows.
import type { FormSpec } from '@formwork/spec';
import { escapeXml, ROW_NUMBER, rowOf, STYLES, textCell } from './cells.ts';
import { layoutOf, type Sheet } from './layout.ts';
import { DoesNotFit, type Misfit } from './limits.ts';

/** A sheet without its fields, so that it can come from another thread. */
export type SheetHead = Pick<Sheet, 'index' | 'name'> & { start: string };

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const WORKBOOK_TYPE = `${TYPES}.sheet`;

const style = (format: number, font = 0, more = ''): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"${more}/>`;
const FONT = '<sz val="11"/><name val="Calibri"/>';

/** Its `cellXfs` are in the order of `STYLES`. */
const STYLE_SHEET = [
  `<styleSheet xmlns="${MAIN}"><numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/>`,
  '<numFmt numFmtId="165" formatCode="yyyy-mm-dd hh:mm:ss"/></numFmts>',
  `<fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>`,
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
  `<cellXfs count="6">${style(0)}${style(0, 1)}${style(164)}${style(165)}${style(1)}${style(0, 0, ' quotePrefix="1"')}</cellXfs>`,
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
].join('');

const sheetTarget = ({ index }: SheetHead): string => `worksheets/sheet${index + 1}.xml`;
export const sheetPath = (sheet: SheetHead): string => `xl/${sheetTarget(sheet)}`;

function relations(targets: [type: string, target: string][]): string {
  const entries = targets.map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

/** Every file but the sheets, by its path. */
export function fixedParts(sheets: SheetHead[]): [path: string, xml: string][] {
  const typeOf = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${TYPES}.${type}+xml"/>`;
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    typeOf('xl/workbook.xml', 'sheet.main'),
    typeOf('xl/styles.xml', 'styles'),
    ...sheets.map((sheet) => typeOf(sheetPath(sheet), 'worksheet')),
  ];
  const tabs = sheets.map(
    ({ name, index }) => `<sheet name="${escapeXml(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  return Object.entries({
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`,
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...sheets.map((sheet): [string, string] => ['worksheet', sheetTarget(sheet)]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLE_SHEET,
  }).map(([path, xml]) => [path, HEAD + xml]);
}

/** Up to the end of the header row, which stays in sight. Columns are wide enough for a date and time. */
function sheetStart({ leading, columns }: Sheet): string {
  const headers = [...leading, ...columns.map(({ header }) => header)];
  return [
    `${HEAD}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">`,
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>',
    `<cols><col min="1" max="${headers.length}" width="20" customWidth="1"/></cols><sheetData>`,
    rowOf(headers.map((header) => textCell(header, STYLES.header))).replaceAll(ROW_NUMBER, '1'),
  ].join('');
}

export function sheetHeads(spec: FormSpec, options: { meta?: boolean; locale?: string }): SheetHead[] | Misfit {
  try {
    return layoutOf(spec, options).map((sheet) => ({ index: sheet.index, name: sheet.name, start: sheetStart(sheet) }));
  } catch (error) {
    if (error instanceof DoesNotFit) return error.misfit;
    throw error;
  }
}

export const SHEET_END = '</sheetData></worksheet>';
