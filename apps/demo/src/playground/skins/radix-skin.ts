import { radix } from '@formwork/radix';
import '@formwork/radix/styles.css';
import type { Plugin } from '@formwork/react';

export const plugin: Plugin = radix();
