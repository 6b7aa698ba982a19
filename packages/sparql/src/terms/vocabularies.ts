import { foldText } from '@formwork/spec/internal';

/** Well-known prefixes, with their namespaces and most used terms. */
const VOCABULARIES: Record<string, [namespace: string, terms: string]> = {
  rdf: ['http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'type Property value first rest nil'],
  rdfs: ['http://www.w3.org/2000/01/rdf-schema#', 'label comment Class subClassOf subPropertyOf domain range seeAlso'],
  owl: [
    'http://www.w3.org/2002/07/owl#',
    'sameAs Class Thing ObjectProperty DatatypeProperty equivalentClass inverseOf',
  ],
  xsd: ['http://www.w3.org/2001/XMLSchema#', 'string integer decimal boolean date dateTime'],
  skos: ['http://www.w3.org/2004/02/skos/core#', 'prefLabel altLabel Concept broader narrower inScheme exactMatch'],
  foaf: ['http://xmlns.com/foaf/0.1/', 'name Person Organization knows mbox homepage'],
  dc: ['http://purl.org/dc/elements/1.1/', 'title creator date description'],
  dcterms: ['http://purl.org/dc/terms/', 'title creator created modified description subject license'],
  dcat: ['http://www.w3.org/ns/dcat#', 'Dataset Distribution distribution keyword'],
  schema: ['http://schema.org/', 'name description url Person Place Organization'],
  prov: ['http://www.w3.org/ns/prov#', 'Entity Activity Agent wasDerivedFrom wasGeneratedBy'],
  geo: ['http://www.opengis.net/ont/geosparql#', 'Feature Geometry hasGeometry asWKT'],
  sh: ['http://www.w3.org/ns/shacl#', 'NodeShape targetClass property path'],
  void: ['http://rdfs.org/ns/void#', 'Dataset sparqlEndpoint'],
  dbo: ['http://dbpedia.org/ontology/', ''],
  dbr: ['http://dbpedia.org/resource/', ''],
  wd: ['http://www.wikidata.org/entity/', ''],
  wdt: ['http://www.wikidata.org/prop/direct/', ''],
};

const MAX_SUGGESTIONS = 6;

export interface Suggestion {
  name: string;
  iri: string;
}

export const namespaceOf = (prefix: string): string | undefined =>
  Object.hasOwn(VOCABULARIES, prefix) ? VOCABULARIES[prefix]?.[0] : undefined;

/** For `foa`, `foaf:n` or `label`. A triple has nowhere to declare a prefix, so each suggestion is a full IRI. */
export function suggest(typed: string): Suggestion[] {
  const text = foldText(typed).trim();
  if (!text) return [];
  const known = Object.entries(VOCABULARIES).flatMap(([prefix, [namespace, terms]]) =>
    terms.split(' ').map((term) => ({ name: `${prefix}:${term}`, iri: namespace + term, term })),
  );
  const matches: Suggestion[] = known.filter(({ name, term }) =>
    [name, term].some((word) => foldText(word).startsWith(text)),
  );
  const [, prefix = '', local = ''] = /^(\w+):(\S+)$/.exec(typed.trim()) ?? [];
  const namespace = namespaceOf(prefix);
  if (namespace && matches.length === 0) matches.push({ name: `${prefix}:${local}`, iri: namespace + local });
  return matches.slice(0, MAX_SUGGESTIONS);
}
