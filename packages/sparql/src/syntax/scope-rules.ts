// The rules of SPARQL 1.1 that its grammar does not express. The parser's own version of the rules for SELECT
// refuses some valid queries and gives no places, so they are checked here.
import {
  checkBlankNodeBGPScope,
  findPatternBoundedVars,
  type Pattern,
  type QuerySelect,
  updateNoReuseBlankNodeLabels,
} from '@traqula/rules-sparql-1-1';
import type { SyntaxDiagnostic } from './mistake.ts';

/** The little that these rules need to know of any syntax node. */
interface Node {
  type?: string;
  subType?: string;
  value?: string;
  label?: string;
  distinct?: boolean;
  variable?: Node;
  expression?: unknown;
  patterns?: Node[];
  loc?: { start?: number; end?: number };
}

/** `visit` returns false to skip what is inside a node. */
function walk(tree: unknown, visit: (node: Node) => boolean | void): void {
  if (typeof tree !== 'object' || tree === null || visit(tree) === false) return;
  for (const [key, part] of Object.entries(tree)) if (key !== 'loc') walk(part, visit);
}

const at = (code: string, { loc }: Node): SyntaxDiagnostic => ({ code, from: loc?.start ?? 0, to: loc?.end ?? 0 });
const isVariable = ({ type, subType }: Node): boolean => type === 'term' && subType === 'variable';

function checkSelect(query: QuerySelect, found: SyntaxDiagnostic[]): void {
  const projection = query.variables as Node[];
  const { group, having, order } = query.solutionModifiers;
  let isGrouped = group !== undefined;
  walk([projection, having, order], (node) => {
    isGrouped ||= node.subType === 'aggregate';
    return node.subType !== 'patternOperation';
  });

  const keys = ((group?.groupings ?? []) as Node[]).map((key) => key.variable ?? key).filter(isVariable);
  const usable = new Set(keys.map(({ value }) => value ?? ''));
  const bound = new Set(usable);
  if (!isGrouped) findPatternBoundedVars(query.where, bound);

  for (const item of projection) {
    if (isGrouped) {
      walk(item.variable ? item.expression : item, (node) => {
        if (node.type === 'wildcard') found.push(at('sparql_not_allowed', node));
        if (isVariable(node) && !usable.has(node.value ?? '')) found.push(at('sparql_ungrouped', node));
        // A function with an IRI may be an aggregate that the endpoint defines.
        return !['aggregate', 'functionCall', 'patternOperation'].includes(node.subType ?? '');
      });
    }
    const name = (item.variable ?? item).value ?? '';
    if (item.variable && bound.has(name)) found.push(at('sparql_rebound', item.variable));
    if (item.variable) usable.add(name);
    bound.add(name);
  }
}

function checkBinds(patterns: Node[], found: SyntaxDiagnostic[]): void {
  if (!patterns.some(({ subType }) => subType === 'bind')) return;
  const bound = new Set<string>();
  for (const pattern of patterns) {
    if (pattern.subType === 'bind' && pattern.variable && bound.has(pattern.variable.value ?? ''))
      found.push(at('sparql_rebound', pattern.variable));
    findPatternBoundedVars(pattern as Pattern, bound);
  }
}

/** The parser's checks name the label at most, so its last use is marked. */
function checkBlankNodes(tree: Node, check: () => void, found: SyntaxDiagnostic[]): void {
  try {
    check();
  } catch (error) {
    if (error instanceof RangeError) throw error;
    const label = /\(_:(.*)\)$/.exec((error as Error).message)?.[1];
    let last = tree;
    walk(tree, (node) => {
      if (node.subType === 'blankNode' && (label === undefined || node.label === `e_${label}`)) last = node;
    });
    found.push(at('sparql_not_allowed', last));
  }
}

export function scopeMistakes(tree: object): SyntaxDiagnostic[] {
  const found: SyntaxDiagnostic[] = [];
  walk(tree, (node) => {
    const { where } = node as { where?: { patterns: Pattern[] } };
    if (where?.patterns) checkBlankNodes(node, () => checkBlankNodeBGPScope(where.patterns), found);
    if (node.type === 'update') checkBlankNodes(node, () => updateNoReuseBlankNodeLabels(node as never), found);
    if (node.type === 'query' && node.subType === 'select') checkSelect(node as QuerySelect, found);
    if (node.patterns && node.subType !== 'union') checkBinds(node.patterns, found);
  });
  return found;
}
