// Apart from the other messages, so that they load only with the code that says them.
import { type Catalogue, createTranslator, type Translator } from '@formwork/spec';

export const en = {
  choose_file: 'Choose a file',
  choose_files: 'Choose files',
  choose_photo: 'Add a photo',
  choose_photos: 'Add photos',
  replace_file: 'Replace',
  drop_files: 'or drop or paste here',
  file_limit: 'Up to {max}',
  file_too_many: '“{name}” was not added: the limit is {count}',
  file_unreadable: '“{name}” could not be read as a photo. Try a JPEG or a PNG',
  file_empty: '“{name}” is empty, or is a folder. Add the files themselves',
  file_repeated: '“{name}” has already been added',
  file_unreachable: 'Could not be loaded',
  file_missing: 'No longer available',
  upload_started: 'Uploading {name}',
  upload_done: 'Added {name}',
  upload_stopped: 'Not uploaded',
  upload_too_large: 'Too large for the server',
  upload_wrong_type: 'The server does not take this type',
  upload_wait: 'Waiting for files to finish uploading…',
  cancel_upload: 'Cancel',
  cancel_upload_of: 'Cancel uploading {name}',
  retry_upload: 'Retry',
  retry_upload_of: 'Retry {name}',
  remove_file: 'Remove',
  remove_file_named: 'Remove {name}',
  file_removed: 'Removed {name}',
  download_file: 'Download {name}',
  signature_too_small: 'That is too little for a signature',
  sign_here: 'Sign here',
  type_signature: 'Or type your name',
} satisfies Catalogue;

/** The form's own words for a code if it has any, and otherwise these. */
export function withFileMessages({ message }: Pick<Translator, 'message'>): Translator['message'] {
  return (code, params) => {
    const text = message(code, params);
    return text === code ? createTranslator('en', [{ messages: { en } }]).message(code, params) : text;
  };
}
