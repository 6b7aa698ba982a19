import { expect, test } from 'vitest';
import { foldText } from './fold-text.ts';

const finds = (query, text) => foldText(text).includes(foldText(query));

test.each([
  ['lodz', 'Łódź'],
  ['STRASSE', 'Straße'],
  ['straße', 'STRAẞE'],
  ['DIYARBAKIR', 'Diyarbakır'],
  ['adı', 'ADIYAMAN'],
  ['istanbul', 'İSTANBUL'],
  ['tromso', 'TROMSØ'],
  ['da nang', 'Đà Nẵng'],
  ['hamrun', 'Ħamrun'],
  ['aero', 'Ærø'],
  ['coeur', 'Cœur'],
  ['thordur', 'Þórður'],
  ['gence', 'Gəncə'],
  ["cote d'ivoire", 'Côte d’Ivoire'],
  ['ΟΔΟΣ', 'οδόστρωμα'],
  ['ωδη', 'ᾠδή'],
  ['елка', 'Ёлка'],
  ['محمد', 'مُحَمَّـــد'],
  ['احمد', 'أحمد'],
  ['علي', 'علی'],
  ['שלום', 'שָׁלוֹם'],
  ['formwork', 'fo\u00ADrm\u200Bwo\u200Drk'],
  ['office 2', 'Oﬃce\u00A0２'],
  ['ガス', 'ｶﾞｽ'],
])('%s finds %s', (query, text) => {
  expect(finds(query, text)).toBe(true);
});

test.each([
  ['कल', 'काल'],
  ['कुल', 'कल'],
  ['ปา', 'ป่า'],
  ['か', 'が'],
  ['ハン', 'パン'],
  ['하', '한'],
  ['ބަ', 'ބި'],
  ['אב', 'א־ב'],
])('%s does not find %s', (query, text) => {
  expect(finds(query, text)).toBe(false);
});

test('every letter folds as its capital does, and folding again changes nothing', () => {
  const letters = Array.from({ length: 0x2000 }, (_, code) => String.fromCodePoint(code));
  expect(letters.filter((letter) => foldText(foldText(letter)) !== foldText(letter))).toEqual([]);
  // The iota under a Greek vowel is an accent, but in capitals it is written as a letter.
  const cased = letters.filter((letter) => !letter.normalize('NFD').includes('\u0345'));
  expect(cased.filter((letter) => foldText(letter.toUpperCase()) !== foldText(letter))).toEqual([]);
});

test('ASCII folds alike on its own and beside other letters', () => {
  const ascii = String.fromCodePoint(...Array.from({ length: 128 }, (_, code) => code));
  expect(foldText(`${ascii}É`)).toBe(`${foldText(ascii)}e`);
});
