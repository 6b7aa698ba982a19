import { readYaml } from '@formwork/spec/yaml';
import { CST, Lexer, stringify } from 'yaml';
import type { Notation } from './notation-type.ts';

export const yaml: Notation = {
  read: readYaml,
  write: (data) => stringify(data, { aliasDuplicateObjects: false, lineWidth: 0 }),
  hasComments: (text) =>
    [...new Lexer().lex(text)].some((token, index, all) => token.startsWith('#') && all[index - 1] !== CST.SCALAR),
};
