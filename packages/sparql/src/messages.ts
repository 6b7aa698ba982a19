import type { Catalogue } from '@formwork/spec';

export const en = {
  sparql_unexpected: '{label} has an unexpected “{text}” at line {line}, column {column}',
  sparql_unfinished: '{label} ends too soon, at line {line}, column {column}',
  sparql_prefix: '{label} must declare the prefix “{text}”, used at line {line}, column {column}',
  sparql_update: '{label} must be a query, but has an update at line {line}, column {column}',
  sparql_ungrouped: '{label} must group or aggregate {text}, used at line {line}, column {column}',
  sparql_rebound: '{label} binds {text} a second time, at line {line}, column {column}',
  sparql_not_allowed: '{label} may not have “{text}” at line {line}, column {column}',
  sparql_declare: 'Declare {prefix}',
  sparql_suggestions: 'Suggested terms',
} satisfies Catalogue;
