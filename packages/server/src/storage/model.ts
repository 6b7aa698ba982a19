import type { Text } from '@formwork/spec';
import type { Grants } from '../protocol/permissions.ts';

/** A model without its definition, which is large and is mostly needed parsed. */
export interface Model {
  id: string;
  version: string;
  collection: number;
  definitionHash: string;
  permissions: Grants;
  /** Its creator's credentials id, or a random one. Whoever takes the id of a deleted model has another. */
  origin: string;
  trust: Trust;
}

/** What a definition's author relied on, when they named other models in it. */
export interface Trust {
  /** The identifiers under which the author could read them. */
  readers: string[];
  /** The origin that each had, by id. */
  origins: [id: string, origin: string][];
}

export interface StoredDefinition {
  json: string;
  trust: Trust;
  title: Text;
  description: Text;
}
