import { hash, hkdfSync, timingSafeEqual } from 'node:crypto';

export interface Credentials {
  id: string;
  key: string;
  algorithm: 'sha256';
}

const HKDF_INFO = 'identity.mozilla.com/picl/v1/sessionToken';

export function credentialsOf(token: string): Credentials {
  const hex = Buffer.from(hkdfSync('sha256', Buffer.from(token, 'hex'), '', HKDF_INFO, 64)).toString('hex');
  return { id: hex.slice(0, 64), key: hex.slice(64), algorithm: 'sha256' };
}

/** Hashing first gives both sides one length, which a constant-time comparison needs. */
export const isSameSecret = (a: string, b: string): boolean =>
  timingSafeEqual(hash('sha256', a, 'buffer'), hash('sha256', b, 'buffer'));
