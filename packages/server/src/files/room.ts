import { isIPv6 } from 'node:net';
import type { Config } from '../config.ts';
import { HttpError } from '../protocol/errors.ts';
import type { Usage } from '../storage/files.ts';

/** Empty files take no bytes, and still take rows. */
const MAX_WAITING_FILES = 5000;

export const noRoom = (code: string, description: string): HttpError =>
  new HttpError(507, [{ location: 'body', name: 'body', code, description }]);

export const storeFull = (): HttpError => noRoom('store_full', 'The server has no room for this file');

const tooManyWaiting = (): HttpError =>
  noRoom('too_many_waiting', 'Too many files from this address are waiting for their answer to be sent');

/** How large a file may be, and what is said of a larger one. */
export interface Bound {
  bytes: number;
  refusal(this: void): HttpError;
}

export const tightest = (first: Bound, ...others: Bound[]): Bound =>
  others.reduce((least, bound) => (bound.bytes < least.bytes ? bound : least), first);

const tooMuchFromAddress = (): HttpError =>
  noRoom('too_much_from_address', 'This address has sent its share of files for this week');

/** Only a model's owner may take more in a week than is left for everyone else. */
export function roomLeft({ filesQuota, filesPerAddress }: Config, usage: Usage, isOwner: boolean): Bound {
  const { bytes, waiting, taken } = usage;
  const free = filesQuota - bytes;
  return tightest(
    { bytes: free, refusal: storeFull },
    { bytes: waiting.count < MAX_WAITING_FILES ? filesPerAddress - waiting.bytes : -1, refusal: tooManyWaiting },
    { bytes: isOwner || free <= 0 || taken < free ? Infinity : -1, refusal: tooMuchFromAddress },
  );
}

/** One IPv6 customer has a whole /64, so that counts as one address. */
export function networkOf(address: string): string {
  const bare = address.replace(/^::ffff:(?=\d+\.)|%.*/gi, '');
  if (!isIPv6(bare)) return bare;
  const [before = [], after = []] = bare.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...before, ...Array<string>(8 - before.length - after.length).fill('0'), ...after];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(':');
}
