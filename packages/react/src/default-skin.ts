// Puts the default skin together: which widget enters what, and which of them load on demand.
import type { Size, ValueField } from '@formwork/spec';
import type { ReactNode } from 'react';
import type { Components, Layout } from './components.ts';
import type { Skin } from './form/props.ts';
import { offerOf } from './hooks/choice-options.ts';
import { LazyModule } from './hooks/lazy-module.tsx';
import { fileFieldModule } from './hooks/use-files.ts';
import { widgetSuits } from './hooks/widget-suits.ts';
import { Answer } from './skin/parts/answer.tsx';
import { Button, Input, TextArea } from './skin/parts/controls.tsx';
import { Frame } from './skin/parts/frame.tsx';
import { Actions, Header, Notice, Root } from './skin/parts/page.tsx';
import { Row, Rows } from './skin/parts/rows.tsx';
import { Section } from './skin/parts/section.tsx';
import { Review, Steps } from './skin/parts/steps.tsx';
import { Summary } from './skin/parts/summary.tsx';
import { Annotation } from './skin/widgets/annotation.tsx';
import { Checkbox, Switch } from './skin/widgets/checkbox.tsx';
import { DatePicker, DateTimePicker, TimePicker } from './skin/widgets/date.tsx';
import { JsonArea } from './skin/widgets/json.tsx';
import { NumberBox, Range } from './skin/widgets/number.tsx';
import { Options } from './skin/widgets/options.tsx';
import { Password } from './skin/widgets/password.tsx';
import { SearchStandIn } from './skin/widgets/search-stand-in.tsx';
import { Select } from './skin/widgets/select.tsx';
import { CodeArea, EmailBox, ExactBox, PhoneBox, TextBox, TextLines, TokenBox, UrlBox } from './skin/widgets/text.tsx';
import type { Widget, WidgetPicker, WidgetProps, Widgets } from './widget.ts';

export const editorsModule = new LazyModule(() => import('./skin/widgets/editors.ts'));
export const comboboxModule = new LazyModule(() => import('./skin/widgets/combobox.tsx'));
export const surveyModule = new LazyModule(() => import('./skin/widgets/survey/index.ts'));
export const filesModule = new LazyModule(async () => {
  // Side by side, and not one after the other.
  const [module, hook] = await Promise.all([import('./skin/widgets/files/index.ts'), fileFieldModule.load()]);
  fileFieldModule.provide(hook);
  return module;
});

const MAX_RADIOS = 4;
const MAX_CHECKBOXES = 12;
const MAX_SELECT = 25;
/** "Other" is easier to find at the end of a list than in a search. */
const MAX_WITH_OTHER = 60;
const MAX_STARS = 10;

const choicePicker: WidgetPicker = {
  pick(field, hasSource) {
    const { choices, model, isMultiple, hasOther } = offerOf(field);
    if (model) return hasSource ? 'search' : isMultiple ? 'ids' : 'id';
    if (choices.length > (hasOther ? MAX_WITH_OTHER : isMultiple ? MAX_CHECKBOXES : MAX_SELECT)) return 'search';
    return isMultiple ? 'checkboxes' : choices.length <= MAX_RADIOS ? 'radio' : 'select';
  },
};

const ratingPicker: WidgetPicker = {
  pick: (field) => (widgetSuits.stars(field) && (field.options as Size).max <= MAX_STARS ? 'stars' : 'scale'),
};

const asGroup = <Props>(
  widget: (props: Props) => ReactNode,
  suits?: (field: ValueField) => boolean,
): typeof widget & { layout: Layout } => Object.assign(widget, { layout: 'group' as const, suits });

export const ShapeEditor = asGroup(editorsModule.component((module) => module.ShapeEditor));
export const TripleEditor = asGroup(editorsModule.component((module) => module.TripleEditor));
const Mapping = asGroup(editorsModule.component((module) => module.Mapping));
const IdList = asGroup(editorsModule.component((module) => module.IdList));
const AnyList = asGroup(
  editorsModule.component((module) => module.AnyList),
  (field) => field.kind === 'value',
);
const FilePicker = filesModule.component((module) => module.FilePicker);
const Search = Object.assign(
  comboboxModule.component((module) => module.Combobox, SearchStandIn),
  { suits: widgetSuits.search },
);

const surveyGroup = (name: keyof typeof widgetSuits, part: 'Stars' | 'Scale' | 'RadioGrid' | 'RankList'): Widget =>
  asGroup(
    surveyModule.component((module) => module[part]),
    widgetSuits[name],
  );

const widgets: Widgets = {
  string: TextBox,
  text: TextLines,
  password: Password,
  email: EmailBox,
  url: UrlBox,
  uri: UrlBox,
  filepath: ExactBox,
  regex: ExactBox,
  number: NumberBox,
  decimal: NumberBox,
  int: NumberBox,
  range: Range,
  boolean: Checkbox,
  enum: choicePicker,
  choices: choicePicker,
  oneof: choicePicker,
  anyof: choicePicker,
  date: DatePicker,
  datetime: DateTimePicker,
  json: JsonArea,
  list: AnyList,
  mapping: Mapping,
  'triple-pattern': TripleEditor,
  'sparql-query': CodeArea,
  point: ShapeEditor,
  line: ShapeEditor,
  polygon: ShapeEditor,
  geojson: ShapeEditor,
  annotation: Annotation,

  // Names for a field's `widget`.
  textarea: TextLines,
  slider: Range,
  switch: Switch,
  radio: asGroup((props: WidgetProps) => Options(props), widgetSuits.radio),
  select: Object.assign(Select, { suits: widgetSuits.select }),
  checkboxes: asGroup((props: WidgetProps) => Options(props), widgetSuits.checkboxes),
  search: Search,
  timepicker: TimePicker,
  phonebox: PhoneBox,
  colorpicker: surveyModule.component((module) => module.ColorPicker),
  marks: ratingPicker,
  stars: surveyGroup('stars', 'Stars'),
  scale: surveyGroup('scale', 'Scale'),
  radiogrid: surveyGroup('radiogrid', 'RadioGrid'),
  ranklist: surveyGroup('ranklist', 'RankList'),
  filepicker: FilePicker,
  signaturepad: asGroup(filesModule.component((module) => module.Signature)),
  'data-url': FilePicker,
  id: TokenBox,
  ids: IdList,
};

/** Formwork's own parts, for one of yours that wraps or falls back on them. */
export const defaultComponents: Readonly<Components> = {
  Root,
  Header,
  Frame,
  Section,
  Input,
  TextArea,
  Button,
  Actions,
  Rows,
  Row,
  Summary,
  Steps,
  Review,
  Notice,
  Answer,
};

export const defaultSkin: Skin = { widgets, components: defaultComponents };
