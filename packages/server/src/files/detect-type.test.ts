import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { detectType, HEAD_BYTES } from './detect-type.ts';

const JPEG = Buffer.from('ffd8ffe000104a46494600', 'hex');
const WEBM = Buffer.from('1a45dfa39f4286810142f7810142f2810442f381084282847765626d4287810442858102', 'hex');
const CFB = Buffer.from('d0cf11e0a1b11ae100000000', 'hex');
/** Its directory lies beyond the bytes that are looked at. */
const LONG_TIFF = Buffer.concat([Buffer.from('49492a00c0d40100', 'hex'), Buffer.alloc(HEAD_BYTES - 8, 1)]);

test.each([
  ['image/tiff', LONG_TIFF, 'scan.tif'],
  ['text/markdown', '<p align="center">Logo</p>\n\n# Title', 'README.md'],
  ['image/jpeg', JPEG, 'a.pdf', 'application/pdf'],
  ['application/pdf', '%PDF-1.4\n', 'a'],
  ['application/pdf', '\uFEFF\r\n%PDF-1.4\n', 'a.pdf'],
  ['text/xml', '<?xml version="1.0"?><table/>', 'a.xml'],
  ['text/html', '<?xml version="1.0"?><html/>', 'a.xml'],
  ['audio/mp4', '\0\0\0\x18ftypmp42\0\0\0\0isommp42', 'a.m4a'],
  ['text/csv', 'a,b\r\n1,2', 'a.CSV', 'application/vnd.ms-excel'],
  ['text/csv', 'BMI,age\n20,30', 'a.csv'],
  ['text/csv', Buffer.from('\uFEFFa\tb', 'utf16le'), 'a.csv'],
  ['text/csv', Buffer.from('été;où', 'latin1'), 'a.csv'],
  ['text/plain', 'words', 'a.constructor', 'image/png'],
  ['text/html', ' <!-- <svg> --><SCRIPT>1</SCRIPT>', 'a.csv'],
  ['image/svg+xml', '<?xml version="1.0"?>\n<!DOCTYPE svg><svg/>', 'a.xml'],
  ['application/gpx+xml', '<?xml version="1.0"?><gpx/>', 'a.gpx'],
  ['application/octet-stream', Buffer.from([0, 1, 2, 3, 4]), 'a.csv', 'text/csv'],
  ['audio/webm', WEBM, 'a.webm', 'audio/webm;codecs=opus'],
  ['video/webm', WEBM, 'a.webm', 'image/png'],
  ['application/msword', CFB, 'a.doc'],
  ['application/zip', zipSync({ a: new Uint8Array(9) }), 'a.png'],
])('case %#: it is %s', async (type, bytes, name, declared = '') => {
  expect(await detectType(Buffer.from(bytes), name, declared)).toBe(type);
});
