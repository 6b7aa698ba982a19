import type { Plugin } from '@formwork/react';

export const words: Plugin = {
  messages: {
    en: {
      element_thanks: 'Thank you. Your answers have been sent.',
      element_sent_before:
        'Thank you. Your first attempt had arrived after all, so your later changes were not stored.',
      element_closed: 'This form is not taking answers',
      element_not_loaded: 'The form could not be loaded',
      element_retry: 'Try again',
    },
  },
};
