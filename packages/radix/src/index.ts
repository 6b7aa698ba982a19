import type { Plugin } from '@formwork/react';
import { setNonce } from 'get-nonce';
import { Button } from './parts/button.tsx';
import { Root } from './parts/root.tsx';
import { Section } from './parts/section.tsx';
import { Steps } from './parts/steps.tsx';
import { Checkbox, Checkboxes } from './widgets/checkbox.tsx';
import { RadioGrid } from './widgets/matrix.tsx';
import { Password } from './widgets/password.tsx';
import { Radios } from './widgets/radios.tsx';
import { Search } from './widgets/search.tsx';
import { Select } from './widgets/select.tsx';
import { Slider } from './widgets/slider.tsx';
import { Switch } from './widgets/switch.tsx';
import { Toggles } from './widgets/toggles.tsx';

export interface RadixOptions {
  /** The page's nonce for styles, if its Content-Security-Policy needs one. An open select adds two `<style>` tags. */
  nonce?: string;
}

const skin: Plugin = {
  components: { Root, Button, Section, Steps },
  widgets: {
    boolean: Checkbox,
    password: Password,
    range: Slider,
    slider: Slider,
    radio: Radios,
    radiogrid: RadioGrid,
    select: Select,
    checkboxes: Checkboxes,
    search: Search,
    switch: Switch,
    toggles: Toggles,
  },
};

/** Draws a form with Radix primitives. Import `@formwork/radix/styles.css` too. */
export function radix({ nonce }: RadixOptions = {}): Plugin {
  // Radix's scroll lock reads it only from here. A page has one nonce; a server has many, and opens no select.
  if (nonce && typeof document !== 'undefined') setNonce(nonce);
  return skin;
}
