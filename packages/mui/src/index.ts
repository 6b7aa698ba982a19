import type { Plugin } from '@formwork/react';

export const mui = (): Plugin => ({});
