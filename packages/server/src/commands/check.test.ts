import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, scratch } from '../testing/harness.ts';

function run(files, ...args) {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(scratch, name), content);
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: scratch,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

const definition = "[{name: 'town', type: 'string'}, {name: 'n', type: 'int', required: true},]";

test('it prints the clean record, and warnings apart', () => {
  const record = Buffer.from('\uFEFF{"town": "Béziers", "n": "2", "x": 1}', 'utf16le');
  expect(run({ definition, record }, 'check', 'definition', 'record')).toEqual({
    status: 0,
    stdout: '{\n  "town": "Béziers",\n  "n": 2\n}\n',
    stderr: 'record: warning: x: “x” is not a known field, and was left out\n',
  });
});

test.each([
  [{ record: '{}' }, ['check', 'definition', 'record'], 'record: n: N is required'],
  [{ record: '{\n"n" 1}' }, ['check', 'definition', 'record'], "record: Unexpected character '1' at line 2, column 5"],
  [{ bad: '[{name: "a"}]' }, ['check', 'bad'], 'bad: 0.type: A field needs a type'],
  [{}, ['check', 'nowhere'], 'nowhere: There is no such file'],
  [{}, ['serve', '--port', 'high'], 'The port must be a whole number'],
  [{}, ['serve', '--database', 'mysql://localhost/a'], 'must be a file or postgres://'],
  [{}, ['frob'], 'There is no command “frob”'],
])('it fails with the cause: %j %j', (files, args, message) => {
  expect(run({ definition, ...files }, ...args)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('it reads YAML, and the files that a schema names', () => {
  const files = {
    'order.yaml': 'properties:\n  country: {$ref: "parts.json#/country"}\n  n: {$ref: "https://example.org/n.yml"}',
    'parts.json': '{"country": {"enum": ["no", "se"]}}',
    'n.yml': 'type: integer\nmaximum: 9223372036854775807',
  };
  const check = (record) => run({ ...files, record }, 'check', 'order.yaml', 'record');
  expect(JSON.parse(check('country: no\nn: 1').stdout)).toEqual({ country: 'no', n: 1 });
  expect(check('n: x').stderr).toBe('record: n: N must be a whole number\n');
  expect(check('n: 9007199254740993').stderr).toContain('more digits');
  expect(run({ form: '- name: a\n  type: int' }, 'check', 'form').stdout).toContain('1 top-level field');
});
