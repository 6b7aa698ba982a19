import type { Meta } from '@storybook/react-vite';
import { SAMPLE_PHOTO, SAMPLE_SIGNATURE, sampleFiles } from '../../../../../../stories/kit/sample-files.ts';
import { typeStory } from '../../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/Files' } satisfies Meta;

export const OneFile = {
  name: 'file',
  ...typeStory({
    field: { name: 'photo', type: 'file', accept: 'image/*', maxPixels: 1600 },
    filled: SAMPLE_PHOTO,
    files: sampleFiles,
  }),
};

export const SeveralFiles = {
  name: 'file, several',
  ...typeStory({
    field: { name: 'receipts', type: 'file', accept: '.png,.jpg,.pdf', maxBytes: 5_000_000, size: '3-' },
    filled: [SAMPLE_PHOTO, { id: 'invoice', name: 'invoice.pdf', type: 'application/pdf', size: 1_240_000 }],
    files: sampleFiles,
  }),
};

export const Signature = {
  name: 'signature',
  ...typeStory({ field: { name: 'signed_by', type: 'signature' }, filled: SAMPLE_SIGNATURE, files: sampleFiles }),
};
