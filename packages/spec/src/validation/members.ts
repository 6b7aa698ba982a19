import type { DataField, Scope } from '../tree.ts';
import type { FieldType } from '../types/field-type.ts';

/** What checking a field of an object goes by. Fields and types come in many shapes, which are slow to read; this has one. */
export interface Member {
  field: DataField;
  name: string;
  isRequired: boolean;
  type: FieldType | undefined;
  options: unknown;
  /** Absent where a value cannot go straight to it. */
  check: FieldType['check'];
  takesText: boolean;
  keepsSpaces: boolean;
}

function memberOf(field: DataField): Member {
  const { fieldType: type, options } = field.kind === 'value' ? field : {};
  return {
    field,
    name: field.name,
    isRequired: field.required,
    type,
    options,
    // oxlint-disable-next-line typescript/unbound-method -- it is called on `type`
    check: type?.isBlank ? undefined : type?.check,
    takesText: type?.input === 'verbatim' || type?.input === 'trimmed',
    keepsSpaces: type?.input === 'verbatim',
  };
}

const known = new WeakMap<Scope, Member[]>();

export function membersOf(scope: Scope): readonly Member[] {
  let members = known.get(scope);
  // A default is checked while its definition is still being read.
  if (members?.length !== scope.members.size)
    known.set(scope, (members = Array.from(scope.members.values(), memberOf)));
  return members;
}
