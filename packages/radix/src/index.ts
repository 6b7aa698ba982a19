import type { Plugin } from '@formwork/react';

export const radix = (): Plugin => ({});
