import type { Plugin } from '@formwork/react';
import { Answer } from './parts/answer.tsx';
import { Button } from './parts/button.tsx';
import { Frame } from './parts/frame.tsx';
import { Input, TextArea } from './parts/input.tsx';
import { Notice } from './parts/notice.tsx';
import { Header, Root } from './parts/page.tsx';
import { Row } from './parts/row.tsx';
import { Section } from './parts/section.tsx';
import { Review, Steps } from './parts/steps.tsx';
import { Summary } from './parts/summary.tsx';
import { RadioGrid } from './widgets/matrix.tsx';
import { NumberBox } from './widgets/number.tsx';
import { Checkboxes, Radios } from './widgets/options.tsx';
import { Password } from './widgets/password.tsx';
import { Search } from './widgets/search.tsx';
import { Select } from './widgets/select.tsx';
import { Slider } from './widgets/slider.tsx';
import { Stars } from './widgets/stars.tsx';
import { Checkbox, Switch } from './widgets/tick.tsx';

// Formwork's other widgets draw with these parts, and so turn into MUI's by themselves.
const plugin: Plugin = {
  components: { Root, Header, Frame, Section, Input, TextArea, Button, Row, Summary, Steps, Review, Notice, Answer },
  widgets: {
    number: NumberBox,
    decimal: NumberBox,
    int: NumberBox,
    boolean: Checkbox,
    switch: Switch,
    radio: Radios,
    radiogrid: RadioGrid,
    stars: Stars,
    checkboxes: Checkboxes,
    select: Select,
    search: Search,
    range: Slider,
    slider: Slider,
    password: Password,
  },
};

/** Draws a form with the host's own MUI and theme. */
export const mui = (): Plugin => plugin;
