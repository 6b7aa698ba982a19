import type { Path } from '@formwork/spec';
import { type DataNode, dataNodeOf, type Outline, type OutlineField } from '@formwork/spec/inspect';
import { fromText, getAt, isArray, isRecord, setAt } from './json.ts';
import { membersOf } from './fields.ts';
import { ancestry, isRepeatedRow } from './data-nodes.ts';

/** Where a field's value is written in the defaults of the objects and lists around it. */
export function inOuterDefaults(definition: unknown, outline: Outline, field: OutlineField): Path[] {
  const line = ancestry(dataNodeOf(outline, field));

  function find(path: Path, [node, ...rest]: DataNode[]): Path[] {
    const value = fromText(getAt(definition, path));
    if (value === undefined || !node) return value === undefined ? [] : [path];
    if (!node.parent?.item) return isRecord(value) ? find([...path, node.value.name], rest) : [];
    // A list's default is its rows, or one value for each row.
    return isArray(value) ? value.flatMap((_, index) => find([...path, index], rest)) : find(path, rest);
  }
  return line
    .slice(0, -1)
    .flatMap((node, index) =>
      node.field && !isRepeatedRow(node) ? find([...node.field.path, 'default'], line.slice(index + 1)) : [],
    );
}

/** Takes fields out of the defaults of the objects that they leave. What those gave becomes each field's own default. */
export function leaveDefaults(definition: unknown, outline: Outline, fields: readonly OutlineField[]): unknown {
  return membersOf(fields).reduce((root, member) => {
    const places = inOuterDefaults(root, outline, member);
    const left = places.reduce((rest, at) => setAt(rest, at, undefined), root);
    // The nearest default wins, and what one row of a list was given is not for every row.
    const given = places.findLast((at) => at.slice(at.indexOf('default')).every((step) => typeof step === 'string'));
    const hasOwn = (member.properties.default ?? '') !== '';
    return given && !hasOwn ? setAt(left, [...member.path, 'default'], getAt(root, given)) : left;
  }, definition);
}
