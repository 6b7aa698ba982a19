/** A model on a Formwork server. */
export interface Model {
  url: string;
  id: string;
}

export interface Addresses {
  src: string | undefined;
  action: string | undefined;
}

const MODEL = /^(.*)\/v1\/models\/([^/?#]+)(\/definition|\/records)?\/?$/;

export function modelAt(address: string | undefined): Model | undefined {
  const [, url, id] = MODEL.exec(address ?? '') ?? [];
  return url && id ? { url, id: decodeURIComponent(id) } : undefined;
}

/** The attributes as whole addresses. A model's own address stands for its definition and its records. */
export function addressesOf(givenSrc: string | undefined, givenAction: string | undefined, base: string): Addresses {
  const [src, action] = [givenSrc, givenAction].map((given) =>
    given && URL.canParse(given, base) ? new URL(given, base).href : given,
  );
  const parts = MODEL.exec(src ?? '');
  if (!src || !parts || parts[3]) return { src, action };
  const model = src.replace(/\/$/, '');
  return { src: `${model}/definition`, action: action ?? `${model}/records` };
}
