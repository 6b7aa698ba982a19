import type { Refusal } from '../edits/index.ts';
import type { Tools } from '../state/context.ts';

export const explain = ({ say }: Tools, { code, params }: Refusal): string => say(`refused_${code}`, params);
