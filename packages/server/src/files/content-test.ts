// Whether a field takes a file, going by the type that its content showed. It is the one test for an upload, for a
// stored file that a record names, and for bytes in the record itself.
import { acceptsFile } from '@formwork/spec';
import { extensionOf, UNKNOWN_TYPE } from './detect-type.ts';

interface Described {
  name: string;
  type: string;
}

const PROGRAM_TYPE = /x-msdownload|x-elf|x-mach-binary|java-vm|x\.ms\.shortcut|android\.dex/;
const PROGRAM_EXTENSION = /^(?:exe|dll|com|scr|sys|cpl|ocx|efi|so|dylib|elf|bin|out|o|class|dex|lnk|appimage|)$/;
/** A double click runs these, whatever else they hold. */
const RUNNABLE =
  /^(?:exe|com|scr|cpl|pif|msi|msp|msc|bat|cmd|hta|jar|jse?|vb[es]|ws[fh]|ps1|lnk|url|reg|chm|sh|command|app|application)$/;
const PHOTO_TYPE = /^image\/(jpeg|a?png|gif|webp|avif|hei[cf]|bmp)$/;
const PHOTO_EXTENSION = /^(?:jpe?g?|jfif|pjpeg|pjp|mpo|apng|avifs|hif|dib|)$/;
const TEXT = /^(?:text|message)\/|[/+](?:xml|json|yaml)$|octet-stream/;

/** The types that can go with an extension. Any other makes the name false. */
const TYPES_BY_EXTENSION: [extension: RegExp, type: RegExp][] = [
  [/^png$/, /^image\/a?png$/],
  [/^jpe?g$/, /^image\/jpeg$/],
  [/^gif$/, /^image\/gif$/],
  [/^webp$/, /^image\/webp$/],
  [/^avif$/, /^image\/avif$/],
  [/^hei[cf]$/, /^image\/hei[cf]/],
  [/^tiff?$/, /^image\/(?:tiff|x-)/],
  [/^bmp$/, /^image\/bmp$/],
  [/^svg$/, /svg|xml$/],
  [/^pdf$/, /^application\/pdf$/],
  // An encrypted one is in the older container.
  [/^docx$/, /wordprocessingml|x-cfb/],
  [/^xlsx$/, /spreadsheetml|x-cfb/],
  [/^pptx$/, /presentationml|x-cfb/],
  // Many programs save RTF, HTML or CSV under these names, and Office opens them.
  [/^doc$/, /word|rtf|html|xml$/],
  [/^xls$/, /excel|spreadsheetml|^text\/|xml$/],
  [/^ppt$/, /powerpoint|presentationml/],
  [/^(?:zip|kmz|od[tspg]|epub)$/, /zip|kmz|opendocument|openxmlformats|java-archive|android/],
  [/^rtf$/, /rtf/],
  // Text in an encoding that is not recognised has no type.
  [/^(?:txt|csv|tsv|md|json|geojson|xml|gpx|kml|ya?ml|html?)$/, TEXT],
  [/^(?:mp[34]|m4[av]|mov|wav|ogg|opus|flac|aac|webm|mkv|avi|3gp)$/, /^(?:audio|video)\/|ogg|octet-stream/],
];

const typesFor = (extension: string): RegExp | undefined =>
  TYPES_BY_EXTENSION.find(([known]) => known.test(extension))?.[1];

/** The extension that a type usually has, as far as `accept` needs one. */
const usualExtension = (type: string): string =>
  type === 'image/jpeg'
    ? 'jpg'
    : (PHOTO_TYPE.exec(type)?.[1]?.replace('apng', 'png') ?? /^application\/(pdf|zip)$/.exec(type)?.[1] ?? 'bin');

function hasFalseName({ name, type }: Described): boolean {
  const extension = extensionOf(name);
  if (PROGRAM_TYPE.test(type)) return !PROGRAM_EXTENSION.test(extension);
  return typesFor(extension)?.test(type) === false;
}

/** A name under which a photo or a PDF would be opened by something else gains its true extension: `photo.hta.png`. */
export function safeName({ name, type }: Described, accept: string | undefined): string {
  const extension = extensionOf(name);
  const isAskedFor = Boolean(accept) && acceptsFile(accept, { name, type: '' }) && !accept?.includes('*/*');
  const isPage = /^(?:x?html?|svg)$/.test(extension);
  const isStrange = PHOTO_TYPE.test(type) && !PHOTO_EXTENSION.test(extension) && !typesFor(extension);
  const isMisleading =
    usualExtension(type) !== 'bin' && type !== 'application/zip' && (RUNNABLE.test(extension) || isPage || isStrange);
  return isMisleading && !isAskedFor ? `${name}.${usualExtension(type)}` : name;
}

export function takesFile(accept: string | undefined, file: Described): boolean {
  if (acceptsFile(accept, { name: '', type: 'anything/else' })) return true;
  const { name, type } = file;
  if (!acceptsFile(accept, file)) return false;
  // A script is text, but `text/plain` does not ask for one.
  if (RUNNABLE.test(extensionOf(name)) && !PROGRAM_TYPE.test(type) && type !== UNKNOWN_TYPE)
    return acceptsFile(accept, { name, type: '' }) && !PHOTO_TYPE.test(type);
  if (!hasFalseName(file)) return true;
  const extensions = type === 'image/jpeg' ? ['jpg', 'jpeg'] : [usualExtension(type)];
  return extensions.some((extension) => acceptsFile(accept, { name: `file.${extension}`, type }));
}

export const whyNotTaken = (accept: string | undefined, { name, type }: Described): string =>
  `“${name}” is ${type}, and this field takes ${accept}`;
