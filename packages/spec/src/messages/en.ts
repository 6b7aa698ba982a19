import type { Catalogue } from './catalogue.ts';

export const en = {
  row_label: '{label} {number}',
  record_label: 'The record',

  required: '{label} is required',
  invalid: '{label} is not valid',
  unknown_key: '“{key}” is not a known field, and was left out',
  too_deep: '{label} is nested more than {max} levels deep',
  too_large: '{label} is too large to check',
  too_few: { one: '{label} needs at least {count} entry', other: '{label} needs at least {count} entries' },
  too_many: { one: '{label} can have only {count} entry', other: '{label} can have at most {count} entries' },
  not_object: '{label} must be an object with named values',
  not_list: '{label} must be a list',
  model_missing: '{label} cannot be checked without the model “{model}”',

  not_text: '{label} must be text',
  too_short: {
    one: '{label} must have at least {count} character',
    other: '{label} must have at least {count} characters',
  },
  too_long: {
    one: '{label} must have at most {count} character',
    other: '{label} must have at most {count} characters',
  },
  not_email: '{label} must be an email address, like name@example.org',
  not_url: '{label} must be a web address, like https://example.org',
  not_uri: '{label} must be a full IRI with no spaces, like https://example.org/a or urn:isbn:123',
  path_nul: '{label} must not contain a NUL character',
  path_windows: '{label} must be a Unix path: use / between folders, with no drive letter',
  no_match: '{label} must match the pattern {pattern}',
  template: '{label} holds a template placeholder, so its syntax was not checked',

  not_number: '{label} must be a number',
  not_integer: '{label} must be a whole number',
  too_precise: '{label} has more digits than can be kept: use 15 or fewer',
  too_low: '{label} must be {min} or more',
  too_high: '{label} must be {max} or less',
  not_boolean: '{label} must be true or false',

  not_choice: '{label} must be one of the choices offered',
  repeated_choice: '{label} has “{value}” more than once',
  not_id: '{label} must be the id of a record',
  no_record: '{label} refers to “{id}”, which does not exist',
  check_failed: '{label} could not be checked. Please try again',

  not_date: '{label} must be a real date, like 2030-12-31',
  not_datetime: '{label} must be a real date and time, like 2030-12-31T14:30',
  too_early: '{label} must be {min} or later',
  too_late: '{label} must be {max} or earlier',

  not_json: '{label} must be a JSON object, list, number, true or false',
  json_syntax: '{label} is not valid JSON: look at line {line}, column {column}',
  blank_key: '{label} needs a key for each value',
  pair_not_text: '{label} must have text as the value of “{key}”',
  bad_subject: '{label} needs an IRI, a blank node or a ?variable as its subject',
  bad_predicate: '{label} needs an IRI or a ?variable as its predicate',
  bad_object: '{label} needs an IRI or a literal as its object',

  not_position: '{label} needs a number for both coordinates of each point',
  bad_longitude: '{label} needs a longitude between -180 and 180',
  bad_latitude: '{label} needs a latitude between -90 and 90',
  short_line: '{label} needs at least 2 points on a line',
  short_ring: '{label} needs at least 3 points on each outline and hole',
  self_crossing: '{label} has an edge that crosses another',
  not_geometry: '{label} must be a GeoJSON geometry, such as a Point or a Polygon',
  is_feature: '{label} must be a geometry, not a {type}: send its “geometry” alone',
} satisfies Catalogue;
