/** Zero-width spaces, soft hyphens and direction marks. A joiner stays after a letter of a script that may need it. */
const UNSEEN = /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]|(?<![^ -~])[\u200C\u200D]+/g;

/** For an email address, a URL or the like, in which what cannot be seen is a slip of copying. */
export const withoutUnseen = (text: string): string => text.replace(UNSEEN, '');
