import type { Catalogue } from '@formwork/spec';

export const en = {
  not_above: '{label} must be more than {min}',
  not_below: '{label} must be less than {max}',
  not_constant: '{label} must be {value}',
  not_format: '{label} must be in the {format} format',
  no_offset: '{label} has no time zone',
  skipped_time: '{label} is a time that the clocks skip on that day',
  not_allowed: '{label} is not allowed here',
  key_not_allowed: '{label} may not have “{key}”',
  repeated_key: '{label} repeats the key “{key}”',
  repeated_entry: '{label} has the same entry twice',
  wrong_entries: '{label} does not have the entries that it needs',
  no_variant: '{label} fits none of the forms that are allowed',
  many_variants: '{label} must fit only one of the forms that are allowed',
} satisfies Catalogue;

/** Labels of the fields that a schema implies but does not name. */
export const LABELS = {
  none: { en: '' },
  key: { en: 'Key', fr: 'Clé', de: 'Schlüssel', es: 'Clave', ar: 'المفتاح' },
  value: { en: 'Value', fr: 'Valeur', de: 'Wert', es: 'Valor', ar: 'القيمة' },
  kind: { en: 'Kind', fr: 'Type', de: 'Art', es: 'Tipo', ar: 'النوع' },
  other: { en: 'Other entries', fr: 'Autres entrées', de: 'Weitere Einträge', es: 'Otras entradas', ar: 'عناصر أخرى' },
  yes: { en: 'Yes', fr: 'Oui', de: 'Ja', es: 'Sí', ar: 'نعم' },
  no: { en: 'No', fr: 'Non', de: 'Nein', es: 'No', ar: 'لا' },
  string: { en: 'Text', fr: 'Texte', de: 'Text', es: 'Texto', ar: 'نص' },
  number: { en: 'Number', fr: 'Nombre', de: 'Zahl', es: 'Número', ar: 'عدد' },
  integer: { en: 'Whole number', fr: 'Nombre entier', de: 'Ganze Zahl', es: 'Número entero', ar: 'عدد صحيح' },
  boolean: { en: 'Yes or no', fr: 'Oui ou non', de: 'Ja oder nein', es: 'Sí o no', ar: 'نعم أو لا' },
  array: { en: 'List', fr: 'Liste', de: 'Liste', es: 'Lista', ar: 'قائمة' },
};

export const optionLabel = (n: number): Record<string, string> => ({
  en: `Option ${n}`,
  es: `Opción ${n}`,
  ar: `الخيار ${n}`,
});
