import { AnyList, IdList, Mapping, ShapeEditor, TripleEditor } from '../on-demand/widgets.ts';
import type { WidgetPicker, Widgets } from '../widget.ts';
import { Annotation } from './annotation.tsx';
import { Checkbox } from './checkbox.tsx';
import { optionsOf } from './choice-options.ts';
import { DatePicker, DateTimePicker } from './date.tsx';
import { JsonArea } from './json.tsx';
import { NumberBox, Range } from './number.tsx';
import { Checkboxes, Radios } from './options.tsx';
import { Password } from './password.tsx';
import { Search } from './search/search.tsx';
import { Select } from './select.tsx';
import { CodeArea, EmailBox, ExactBox, TextArea, TextBox, UrlBox } from './text.tsx';

const MAX_RADIOS = 4;
const MAX_CHECKBOXES = 12;
const MAX_SELECT = 25;

const choicePicker: WidgetPicker = {
  pick(field, hasSource) {
    const { choices = [], model, size } = optionsOf(field);
    if (model) return hasSource ? 'search' : size ? 'ids' : 'id';
    if (size) return choices.length <= MAX_CHECKBOXES ? 'checkboxes' : 'search';
    return choices.length <= MAX_RADIOS ? 'radio' : choices.length <= MAX_SELECT ? 'select' : 'search';
  },
};

export const builtInWidgets: Widgets = {
  string: TextBox,
  text: TextArea,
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
  textarea: TextArea,
  slider: Range,
  radio: Radios,
  select: Select,
  checkboxes: Checkboxes,
  search: Search,
  id: ExactBox,
  ids: IdList,
};
