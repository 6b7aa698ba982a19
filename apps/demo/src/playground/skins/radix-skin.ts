import { radix } from '@formwork/radix';
import '@formwork/radix/styles.css';
import type { Plugin } from '@formwork/react';
import { STYLE_NONCE } from '../../page/style-nonce.ts';

export const plugin: Plugin = radix({ nonce: STYLE_NONCE });
