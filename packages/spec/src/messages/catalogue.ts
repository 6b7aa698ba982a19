/** Text with `{name}` placeholders, or one such text for each plural form of `{count}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });
/** Messages by code. */
export type Catalogue = Readonly<Record<string, Message>>;
/** Catalogues by language tag. */
export type Catalogues = Readonly<Record<string, Catalogue>>;
export type MessageParams = Readonly<Record<string, string | number>>;
