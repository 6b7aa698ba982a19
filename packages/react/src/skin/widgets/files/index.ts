// Files and signatures, as one chunk that loads when the first such field is shown.
export { FilePicker } from './file-picker.tsx';
export { Signature } from './signature.tsx';
