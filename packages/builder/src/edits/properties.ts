import type { Path } from '@formwork/spec';
import { outlineOf } from '@formwork/spec/inspect';
import { getAt, isSamePath, setAt } from './json.ts';
import { renameField } from './names.ts';
import type { Plugins } from './fields.ts';
import { edited, type EditResult, refuse } from './result.ts';

/**
 * Sets a property of the field at `path`, or with `[]` of the form. It keeps its place among the keys, and `undefined`
 * removes it. `property` may be a path, such as `['checks', 0, 'rule']`.
 */
export function setProperty(
  definition: unknown,
  path: Path,
  property: string | Path,
  value: unknown,
  plugins?: Plugins,
): EditResult {
  const outline = outlineOf(definition, plugins);
  const isForm = path.length === 0 || isSamePath(path, outline.path);
  if (isForm && outline.style === 'walls') return refuse('walls_style');
  if (!isForm && !outline.at(path)) return refuse('not_found');
  if (!isForm && property === 'name')
    return renameField(definition, path, typeof value === 'string' ? value : '', plugins);
  const at = [...(isForm ? outline.path : path), ...[property].flat()];
  const isSame = JSON.stringify(getAt(definition, at)) === JSON.stringify(value);
  return edited(isSame ? definition : setAt(definition, at, value), path);
}
