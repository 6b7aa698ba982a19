// Whether a field takes a file, going by the type that its content showed. It is the one test for an upload, for a
// stored file that a record names, and for bytes in the record itself.
import { acceptsFile } from '@formwork/spec';
import { getOwn } from '@formwork/spec/internal';
import { extensionOf, UNKNOWN_TYPE } from './detect-type.ts';

interface Described {
  name: string;
  type: string;
}

const PROGRAM_TYPE = /x-msdownload|x-elf|x-mach-binary|java-vm|x\.ms\.shortcut|android\.dex/;
const PROGRAM_EXTENSION = /^(?:exe|dll|com|scr|sys|cpl|ocx|efi|so|dylib|elf|bin|out|o|class|dex|lnk|appimage|)$/;
/** A double click runs these, whatever else they hold. */
const RUNNABLE =
  /^(?:exe|com|scr|cpl|pif|msi|msp|msc|bat|cmd|hta|jar|jse?|vb[es]|ws[fh]|ps1|pyw?|scf|desktop|lnk|url|reg|chm|sh|command|app|application)$/;
const PHOTO_TYPE = /^image\/(jpeg|a?png|gif|webp|avif|hei[cf]|bmp)$/;
const PHOTO_EXTENSION = /^(?:jpe?g?|jfif|pjpeg|pjp|mpo|apng|avifs|hif|dib|)$/;
const TEXT = /^(?:text|message)\/|[/+](?:xml|json|yaml)$|octet-stream|pgp|rtf|postscript/;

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
  [/^doc$/, /word|rtf|^text\/|xml$/],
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

const EXTENSIONS: Record<string, string> = { jpeg: 'jpg', apng: 'png', tiff: 'tif', 'svg+xml': 'svg', 'x-icon': 'ico' };

/** The extension that a picture, a PDF or a zip usually has. */
function usualExtension(type: string): string {
  const name = /^(?:image\/([\w+]+|x-icon)|application\/(pdf|zip))$/.exec(type)?.slice(1).join('');
  return name ? (getOwn(EXTENSIONS, name) ?? name) : 'bin';
}

function hasFalseName({ name, type }: Described): boolean {
  const extension = extensionOf(name);
  if (PROGRAM_TYPE.test(type)) return !PROGRAM_EXTENSION.test(extension);
  return typesFor(extension)?.test(type) === false;
}

const isAskedForByName = (accept: string | undefined, name: string): boolean =>
  !takesAnything(accept) && acceptsFile(accept, { name, type: '' });

const takesAnything = (accept: string | undefined): boolean => acceptsFile(accept, { name: '', type: 'anything/else' });

const isPictureOrPdf = (type: string): boolean => !['bin', 'zip'].includes(usualExtension(type));

/** Whether a picture or a PDF has a name under which a double click would run it, or open it as a page. */
export function hasDangerousName({ name, type }: Described, accept: string | undefined): boolean {
  const extension = extensionOf(name);
  const isRun = RUNNABLE.test(extension) || (/^(?:x?html?|svg)$/.test(extension) && extension !== usualExtension(type));
  return isRun && isPictureOrPdf(type) && !isAskedForByName(accept, name);
}

/** A picture or a PDF gains its true extension if something else would open it, or if `accept` wants that: `photo.hta.png`. */
export function safeName(file: Described, accept: string | undefined): string {
  const { name, type } = file;
  if (!isPictureOrPdf(type) || isAskedForByName(accept, name)) return name;
  const [extension, renamed] = [extensionOf(name), `${name}.${usualExtension(type)}`];
  const isOffice = /^(?:docx?|xlsx?|pptx?|xml)$/.test(extension) && hasFalseName(file);
  const isUnknown = !typesFor(extension) && extension !== usualExtension(type);
  const isStrange = isUnknown && PHOTO_TYPE.test(type) && !PHOTO_EXTENSION.test(extension);
  const isWanted = isUnknown && !acceptsFile(accept, file) && isAskedForByName(accept, renamed);
  return hasDangerousName(file, accept) || isOffice || isStrange || isWanted ? renamed : name;
}

export function takesFile(accept: string | undefined, file: Described): boolean {
  if (takesAnything(accept)) return true;
  const { name, type } = file;
  if (!acceptsFile(accept, file)) return false;
  // A script is text, but only `text/*` or its own extension asks for one.
  if (RUNNABLE.test(extensionOf(name)) && !PROGRAM_TYPE.test(type) && type !== UNKNOWN_TYPE)
    return acceptsFile(accept, { name, type: type.startsWith('text/') ? 'text/*' : '' }) && !PHOTO_TYPE.test(type);
  if (!hasFalseName(file)) return true;
  const extensions = type === 'image/jpeg' ? ['jpg', 'jpeg'] : [usualExtension(type)];
  return extensions.some((extension) => acceptsFile(accept, { name: `file.${extension}`, type }));
}

export const whyNotTaken = (accept: string | undefined, { name, type }: Described): string =>
  `“${name}” is ${type}, and this field takes ${accept}`;
