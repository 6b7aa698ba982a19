import { parseDefinition, validateAsync } from '@formwork/spec';
import { expect, test } from 'vitest';
import { sparqlCheck } from './check.ts';

const check = (q, more) =>
  validateAsync(parseDefinition([{ name: 'q', type: 'sparql-query', ...more }], { plugins: [sparqlCheck()] }), { q });

test.each([
  'CONSTRUCT {?S ?P ?O}WHERE{?S ?P ?O}',
  'select * { <a> <../b> <#c> } # done',
  'PREFIX : <x> ASK { :a\\.b a/^:c* [ :d (1 -2.5e3 "x"@en) ] }',
  'SELECT * {{ ?s ?p ?o }}',
  'DESCRIBE <a>',
  'CONSTRUCT WHERE { ?s ?p ?o }',
  'SELECT (COUNT(?x) AS ?n) (?n + 1 AS ?m) { ?x ?p ?o }',
  'SELECT ?k (STR(?k) AS ?t) (SUM(?o) AS ?sum) { ?s ?p ?o } GROUP BY (LCASE(?s) AS ?k) HAVING (COUNT(*) > 1) ORDER BY DESC(?sum)',
  'SELECT ?x ?x { ?x ?p ?o }',
  'SELECT (<median>(?o) AS ?m) { ?s ?p ?o } GROUP BY ?s',
  'SELECT (1 AS ?x) { { SELECT ?s { ?s ?p ?x } } MINUS { ?x ?p ?o } }',
  'SELECT * { { BIND(1 AS ?x) } UNION { BIND(2 AS ?x) } FILTER NOT EXISTS { ?y ?p ?o } BIND(3 AS ?y) }',
  'SELECT * { _:a ?p ?o FILTER(?o<1 && ?o>0) _:a ?q "no:prefix" VALUES (?a ?b) { (1 UNDEF) } }',
  'ASK { <\\u0041> ?p "\\\\u0041 \\U0001F600" }',
  'ASK { ?s ?p "\\\\uD800 \\uD7FF \\uE000 \\U0010FFFF" }',
])('accepts %s', async (query) => {
  expect(await check(query)).toEqual({ ok: true, value: { q: query }, warnings: [] });
});

test.each([
  ['SELECT * {\n  ?s ?p\n}', 'sparql_unexpected', 3, 1],
  ['SELECT * {\r\n ?s ?p ?o', 'sparql_unfinished', 2, 10],
  ['# nothing', 'sparql_unfinished', 1, 1],
  ['SELEKT * {}', 'sparql_unexpected', 1, 1],
  ['ASK { ?s ?p "open }', 'sparql_unexpected', 1, 13],
  ['ASK { <\\u0041> ?p ?o ?x }', 'sparql_unexpected', 1, 22],
  ['ASK { FILTER(?o = "1"^^xsd:int) }', 'sparql_prefix', 1, 24],
  ['ASK { ?s ex:a/ex:b ?o }', 'sparql_prefix', 1, 10],
  ['BASE <a>\nDELETE WHERE { ?s ?p ?o }', 'sparql_update', 2, 1],
  ['INSERT DATA { <a> <b> "{{.X}}" }', 'sparql_update', 1, 1],
  ['SELECT ?s (SUM(?o) AS ?t) { ?s ?p ?o }', 'sparql_ungrouped', 1, 8],
  ['SELECT * { ?s ?p ?o } GROUP BY ?s', 'sparql_not_allowed', 1, 8],
  ['SELECT (1 AS ?s) { ?s ?p ?o }', 'sparql_rebound', 1, 14],
  ['ASK { BIND(1 AS ?x) BIND(2 AS ?x) }', 'sparql_rebound', 1, 31],
  ['ASK { _:a ?p ?o OPTIONAL { _:a ?q ?r } }', 'sparql_not_allowed', 1, 28],
  ['ASK {\n FILTER(COUNT(?x) > 1) }', 'sparql_not_allowed', 2, 17],
  ['ASK { VALUES (?a ?b) {\n (1) } }', 'sparql_not_allowed', 2, 4],
  ["ASK { ?s ?p '\\uD800' }", 'sparql_not_allowed', 1, 14],
  ['ASK { ?s ?p "\\u0041\\udfff" }', 'sparql_not_allowed', 1, 20],
  ['ASK { ?s ?p "\\uD83D\\uDE00" }', 'sparql_not_allowed', 1, 14],
  ['ASK {\n <a\\U0000DC00> ?p ?o }', 'sparql_not_allowed', 2, 4],
  ['ASK { ?s ?p "\\U00110000" }', 'sparql_not_allowed', 1, 14],
  ['ASK { ?s\\UFFFFFFFF ?p ?o }', 'sparql_not_allowed', 1, 9],
  ['ASK { ?s ?p "a\\n\\u12" }', 'sparql_not_allowed', 1, 17],
  ["ASK { ?s ?p '''a\nb\\x41''' }", 'sparql_not_allowed', 2, 2],
])('refuses %j as %s at %i:%i', async (query, code, line, column) => {
  expect((await check(query)).issues).toEqual([
    { path: ['q'], code, message: expect.stringContaining(`line ${line}, column ${column}`) },
  ]);
});

test('an update needs allowUpdate', async () => {
  expect((await check('CLEAR ALL; INSERT DATA { <a> <b> 1 }', { allowUpdate: true })).ok).toBe(true);
});

test('a template placeholder turns a mistake into a warning, but SPARQL’s own braces do not', async () => {
  expect(await check('CONSTRUCT { {{.Subj}} ?p ?o } WHERE { {{ .Subj }} ?p ?o }')).toMatchObject({
    ok: true,
    warnings: [{ code: 'template' }],
  });
  expect((await check('SELECT {{ ?s ?p ?o }}')).ok).toBe(false);
});

test.each([`ASK ${'{'.repeat(50_000)}`, `ASK { ${'?s ?p ?o . '.repeat(100_000)}}`])(
  'a huge query is refused',
  async (query) => {
    expect((await check(query)).issues[0].code).toBe('too_large');
  },
);
