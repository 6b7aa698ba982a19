// Which settings a field has. Those of its type come from the type's `parameters`.
import { widgetSuits } from '@formwork/react';
import { fieldTypes, type Parameter, type ValueField } from '@formwork/spec';
import { choicesOf, isSecret, kindOf, type OutlineField, outlineOf, relationOf } from '@formwork/spec/inspect';
import { standAlone } from '../canvas/drawable.ts';
import { changeType, hasParameter, holdsData, holdsFields, isSet, renameField } from '../edits/index.ts';
import { startersOf } from '../palette/add.ts';
import { isPlain, kindsOf, sayIfKnown } from '../state/kinds.ts';
import { cardsIn, isStep, labelOf } from '../state/cards.ts';
import { relabel } from '../state/commands.ts';
import type { Tools } from '../state/context.ts';
import {
  asText,
  choiceSetting,
  flagSetting,
  numberSetting,
  plainSetting,
  type Setting,
  textSetting,
  UNSET,
} from './setting.ts';

const BUILT_IN = fieldTypes();
const PAIRED = ['min', 'max', 'minLength', 'maxLength', 'decimals', 'step', 'currency', 'unit', 'minLabel', 'maxLabel'];
const FIRST = ['currency', 'unit'];
const ADVANCED = [
  'source',
  'regexp',
  'gps',
  'view',
  'maxAccuracy',
  'autonow',
  'capture',
  'maxPixels',
  'step',
  'minLength',
  'maxLength',
];
const MEGABYTE = 1_000_000;
const CHOICE_WIDGETS = ['radio', 'select', 'checkboxes', 'search'] as const;

type Settings = (Setting | false | undefined)[];

const typeOf = (field: OutlineField): string => field.fieldType?.name ?? '';
const isComputed = (field: OutlineField): boolean => isSet(field.properties.compute);
const declares = (field: OutlineField, name: string): boolean => hasParameter(field.fieldType, name);
/** It is always one object, which is always there. */
const isImplied = ({ node }: OutlineField): boolean => node.kind === 'object' && node.implied;

/** What one answer is entered in, whatever the field's `size`. */
function valueFieldOf({ node, kind }: OutlineField): ValueField | undefined {
  const single = node.kind === 'list' ? node.item : node;
  return kind === 'value' && single.kind === 'value' ? single : undefined;
}

function widgetsFor(field: OutlineField): readonly string[] {
  const value = valueFieldOf(field);
  if (!value) return field.kind === 'list' ? ['table'] : [];
  if (kindOf(value) === 'boolean' && !declares(field, 'choices'))
    return value.fieldType.untouched === false ? ['switch'] : [];
  return widgetSuits.scale(value) ? ['scale'] : CHOICE_WIDGETS.filter((name) => widgetSuits[name](value));
}

function isTypedInBox(field: OutlineField): boolean {
  const value = valueFieldOf(field);
  const kind = value && choicesOf(value).length === 0 && !relationOf(value) && kindOf(value);
  return kind === 'text' || kind === 'number';
}

/** The lists of `choices` and `rows`, which have an editor of their own. */
export const choiceListsOf = (field: OutlineField): ('rows' | 'choices')[] =>
  (['rows', 'choices'] as const).filter(
    (name) =>
      field.fieldType?.choices &&
      declares(field, name) &&
      (isSet(field.properties[name]) || !isSet(field.properties.source)),
  );

export function labelSetting(tools: Tools, field: OutlineField): Setting {
  const hasLines = field.kind === 'note' || labelOf(field, tools.translator).includes('\n');
  return {
    ...textSetting(tools, field, 'label', { label: tools.say('label'), type: hasLines ? 'text' : 'string' }),
    value: labelOf(field, tools.translator) || undefined,
    edit: (value) => relabel(tools, field.path, asText(value)),
    isCardLabel: !field.isItem,
  };
}

export function basicSettings(tools: Tools, field: OutlineField): Settings {
  const { say, editor } = tools;
  const { hint, description, requiredWhen } = field.properties;
  const canRequire =
    holdsData(field) && !field.isItem && !isComputed(field) && !isSet(requiredWhen) && !isImplied(field);
  return [
    textSetting(tools, field, !isSet(hint) && isSet(description) ? 'description' : 'hint', {
      type: 'text',
      label: say('hint'),
    }),
    canRequire && flagSetting(tools, field, 'required', say('required'), editor.state.outline.style === 'daybed'),
  ];
}

function parameterSetting(tools: Tools, field: OutlineField, parameter: Parameter): Setting {
  const { name, type } = parameter;
  const isBuiltIn = BUILT_IN.get(typeOf(field))?.parameters?.some(
    (one) => one.name === name && one.label === parameter.label,
  );
  const isMoment = isBuiltIn && type === 'string' && (name === 'min' || name === 'max');
  const label =
    sayIfKnown(tools, `setting_${typeOf(field)}_${name}`) ??
    (isBuiltIn ? sayIfKnown(tools, isMoment ? `setting_${name}_time` : `setting_${name}`) : undefined) ??
    parameter.label;
  const usual = parameter.default;
  const written = {
    label,
    placeholder:
      isBuiltIn && name === 'accept' ? 'image/*, .pdf' : typeof usual === 'object' ? undefined : usual?.toString(),
    width: isBuiltIn && PAIRED.includes(name) && !isMoment ? '1/2' : undefined,
  };
  if (type === 'boolean') return flagSetting(tools, field, name, label, usual === true);
  if (isBuiltIn && name === 'maxBytes') {
    const bytes = numberSetting(tools, field, name, { label, unit: 'MB' });
    return {
      ...bytes,
      value: typeof bytes.value === 'number' ? bytes.value / MEGABYTE : bytes.value,
      edit: (value) => bytes.edit(typeof value === 'number' ? Math.round(value * MEGABYTE) : value),
    };
  }
  if (type === 'number') return numberSetting(tools, field, name, written);
  if (isBuiltIn && name === 'currency') {
    const codes = new Set(['EUR', 'USD', 'GBP', ...Intl.supportedValuesOf('currency')]);
    const choices = Object.fromEntries([
      [UNSET, tools.say('none')],
      ...[...codes].map((code) => [code, code] as const),
    ]);
    return choiceSetting(tools, field, name, choices, written);
  }
  const value = field.properties[name];
  // A picker cannot show a word such as "today".
  if (isMoment)
    return plainSetting(tools, field, name, { ...written, type: /^\D/.test(asText(value)) ? 'string' : typeOf(field) });
  if (type === 'string') {
    const isText = parameter.isText === true || (typeof value === 'object' && value !== null);
    return (isText ? textSetting : plainSetting)(tools, field, name, { type: 'string', ...written });
  }
  const itemType = type === 'array' ? parameter.items?.type : undefined;
  const holdsItems = value === undefined || (Array.isArray(value) && value.every((item) => typeof item === itemType));
  if ((itemType === 'string' || itemType === 'number') && holdsItems) {
    const list = plainSetting(tools, field, name, { label, type: 'list', item: { type: itemType } });
    return {
      ...list,
      edit: (items) => list.edit(Array.isArray(items) ? items.filter((item) => typeof item === itemType) : items),
    };
  }
  const json = plainSetting(tools, field, name, { label, type: 'json' });
  return { ...json, edit: (next) => (next === undefined || typeof next === 'object' ? json.edit(next) : undefined) };
}

function parameterSettings(tools: Tools, field: OutlineField, isAdvanced: boolean): Setting[] {
  const isBuiltIn = BUILT_IN.has(typeOf(field));
  const elsewhere: string[] = [...choiceListsOf(field), ...(field.kind === 'value' ? [] : ['fields', 'item'])];
  if (holdsFields(typeOf(field), tools.plugins)) elsewhere.push('item');
  if (!isSet(field.properties.regexp) && isBuiltIn) elsewhere.push('regexp');
  if (cardsIn(field).length > 0) elsewhere.push('model');
  return (field.fieldType?.parameters ?? [])
    .filter(({ name }) => !elsewhere.includes(name) && (isBuiltIn && ADVANCED.includes(name)) === isAdvanced)
    .toSorted((a, b) => Number(FIRST.includes(b.name)) - Number(FIRST.includes(a.name)))
    .map((parameter) => parameterSetting(tools, field, parameter));
}

/** `size` is a number and a sign, which are two settings here. */
function sizeSettings(tools: Tools, field: OutlineField): Settings {
  const { say } = tools;
  const size = plainSetting(tools, field, 'size', {});
  const [, count, sign = ''] =
    /^(\d+) ?([+-]?)$/.exec(typeof size.value === 'number' ? String(size.value) : asText(size.value)) ?? [];
  const signs = { at_least: '+', at_most: '-', exactly: '' };
  const keys = Object.keys(signs) as (keyof typeof signs)[];
  const choices = [
    { value: UNSET, label: say('size_unset') },
    ...keys.map((key) => ({ value: key, label: say(`size_${key}`) })),
  ];
  return [
    {
      name: 'size',
      field: { type: 'enum', widget: 'select', required: true, label: say('size'), choices, width: '1/2' },
      value: count ? keys.find((key) => signs[key] === sign) : UNSET,
      edit: (key) =>
        size.edit(key === UNSET ? undefined : `${count ?? (key === 'at_least' ? 1 : 3)}${signs[key as 'exactly']}`),
    },
    {
      name: 'size count',
      field: { type: 'int', min: 1, label: say('size_count'), width: '1/2' },
      value: count ? Number(count) : undefined,
      edit: (next) =>
        Number.isInteger(next) && Number(next) > 0 ? size.edit(`${Number(next)}${count ? sign : '-'}`) : undefined,
    },
  ];
}

const isCounted = (field: OutlineField): boolean => field.fieldType?.ownsSize === true && !isImplied(field);

export function answerSettings(tools: Tools, field: OutlineField): Settings {
  const widgets = widgetsFor(field).map((name) => [name, tools.say(`widget_${name}`)] as const);
  const choices = Object.fromEntries([[UNSET, tools.say('widget_auto')], ...widgets]);
  return [
    ...parameterSettings(tools, field, false),
    ...(isCounted(field) ? sizeSettings(tools, field) : []),
    widgets.length > 0 && choiceSetting(tools, field, 'widget', choices, { label: tools.say('widget') }),
  ];
}

export function typeSetting(tools: Tools, field: OutlineField): Setting {
  const hasFields = cardsIn(field).length > 0 && field.fieldsPath !== undefined;
  const kinds = kindsOf(tools).filter((kind) => isPlain(kind) && (!hasFields || holdsFields(kind.type, tools.plugins)));
  const shown = { path: field.path, properties: { type: typeOf(field) || field.properties.type } };
  return {
    ...choiceSetting(tools, shown, 'type', Object.fromEntries(kinds.map(({ type, name }) => [type, name])), {
      label: tools.say('type'),
    }),
    edit: (type) => (definition) => changeType(definition, field.path, asText(type), tools.plugins, startersOf(tools)),
  };
}

export function placeSettings(tools: Tools, field: OutlineField): Settings {
  const { say, plugins, editor } = tools;
  const widths = { [UNSET]: say('full_width'), '3/4': '3/4', '2/3': '2/3', '1/2': '1/2', '1/3': '1/3', '1/4': '1/4' };
  const hasWidth = !field.isItem && !isStep(editor.state.outline, field) && !declares(field, 'width');
  return [
    !field.isItem &&
      holdsData(field) && {
        name: 'name',
        field: { type: 'string', label: say('name'), hint: say('name_hint'), autocomplete: 'off' },
        value: field.name || undefined,
        edit: (name) => (definition) => renameField(definition, field.path, asText(name), plugins),
        options: { nameFollows: false },
      },
    hasWidth && choiceSetting(tools, field, 'width', widths, { label: say('width'), widget: 'segments' }),
  ];
}

export function advancedSettings(tools: Tools, field: OutlineField): Settings {
  const { say, editor } = tools;
  const canClose =
    (field.kind === 'group' || field.kind === 'object') && !field.isItem && !isStep(editor.state.outline, field);
  const hasBox = isTypedInBox(field) || isSet(field.properties.placeholder);
  const settings = [
    hasBox && textSetting(tools, field, 'placeholder', { label: say('placeholder') }),
    holdsData(field) && !isComputed(field) && flagSetting(tools, field, 'readOnly', say('read_only')),
    canClose && flagSetting(tools, field, 'collapsed', say('collapsed')),
    flagSetting(tools, field, 'markdown', say('markdown'), (field.parent ?? editor.state.outline).markdown),
    ...(holdsData(field) && !isCounted(field) && !field.isItem && !isImplied(field) ? sizeSettings(tools, field) : []),
  ];
  return [...parameterSettings(tools, field, true), ...settings.filter((one) => one && !declares(field, one.name))];
}

/** It is entered in the field's own widget. */
export function defaultSetting(tools: Tools, field: OutlineField): Setting | false {
  const { node, fieldType } = field;
  if (node.kind !== 'value' || !fieldType || fieldType.files || isSecret(node) || isComputed(field)) return false;
  const own = Object.entries(standAlone(field)).filter(
    ([name]) => name === 'type' || (declares(field, name) && name !== 'autonow'),
  );
  const written = { ...Object.fromEntries(own), label: tools.say('default') };
  const isSound = outlineOf([{ ...written, name: 'default' }], tools.plugins).issues.length === 0;
  return isSound && plainSetting(tools, field, 'default', written);
}
