import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attachment, cleanName, entryNamer } from './names.ts';

test.each([
  ['C:\\photos\\a.png', 'a.png'],
  ['..', 'file'],
  ['', 'file'],
  ['a\u202Egnp.exe', 'agnp.exe'],
  [`${'😀'.repeat(100)}.jpeg`, `${'😀'.repeat(48)}.jpeg`],
])('%j is kept as %j', (given, name) => expect(cleanName(given)).toBe(name));

test('any names give a plain header, and entries that are apart and stay in their folder', () => {
  const part = fc.constantFrom(
    '.',
    '..',
    '/',
    '\\',
    'a',
    'A',
    ' ',
    ':',
    'con',
    '\0',
    '\n',
    '"',
    '%',
    'é',
    'e\u0301',
    '\uD800',
    ' (2)',
  );
  const text = fc.string({ unit: part, maxLength: 3 });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom('r', 'R', '..', 'nul'), fc.oneof(text, fc.constant('f')), text), {
        size: 'medium',
      }),
      (entries) => {
        const nameOf = entryNamer();
        const paths = entries.map((entry) => nameOf(...entry));
        expect(new Set(paths.map((path) => path.normalize().toLowerCase())).size).toBe(paths.length);
        for (const steps of paths.map((path) => path.split('/'))) {
          expect(steps).toHaveLength(3);
          expect(steps.filter((step) => /^$|^\.|[. ]$|[\\:"\p{Cc}]|^(?:con|nul)(?:\.|$)/iu.test(step))).toEqual([]);
        }
        for (const [, , name] of entries)
          expect(attachment(cleanName(name))).toMatch(/^attachment; filename="[ !#-~]+"; filename\*=UTF-8''[\w.%-]+$/);
      },
    ),
    { seed: 1 },
  );
});
