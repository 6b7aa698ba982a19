import type { Message } from '@formwork/spec';

/** The page's own sentences. They share a catalogue with Formwork's, hence the prefix. */
export const en = {
  page_form: 'Form',
  page_language: 'Language',
  page_loading: 'Loading…',
  page_retry: 'Try again',
  page_made_with: 'Made with Formwork',
  page_not_loaded: 'The form could not be loaded. Check your connection.',
  page_denied: 'You do not have permission to see this form. If it is yours, copy your token to this browser.',
  page_deleted: 'This does not exist, or has been deleted.',
  page_closed: 'This form is closed: it is not taking answers from you.',
  page_closed_kept: 'What you entered is kept here, in case it opens again.',
  page_reopened: 'The form was closed then, and is open again now.',
  page_changed: 'This form has changed since you began. Please check your answers before you send them.',
  page_stranded: 'These no longer fit, and are sent only if you enter them again:',
  page_changed_look: 'The form changed while you were filling it in. Read the note above, then submit again',
  page_returned: 'Your waiting answer was not accepted, so here it is again.',
  page_duplicate:
    'This answer has already been dealt with, in another tab or before a reload. Submit again only if you want to send this as a further answer.',
  page_interrupted: 'Sending was interrupted. Please try again.',
  page_delete: 'Delete it',
  page_keep: 'Keep it',
  page_delete_for_good: 'Delete it for good',
  page_waiting_title: { one: 'Your answer is waiting', other: '{count} answers are waiting' },
  page_waiting_note: { one: 'Your answer is waiting to be sent.', other: '{count} answers are waiting to be sent.' },
  page_waiting: {
    one: 'The server cannot be reached. Your answer will be sent, once, as soon as it can.',
    other: 'The server cannot be reached. Each will be sent, once, as soon as it can.',
  },
  page_may_leave: 'If you leave, it is sent the next time you open this link.',
  page_must_stay: 'Keep this page open: not all that you entered is saved on this device.',
  page_fill_another: 'Fill in another',
  page_thanks: 'Thank you',
  page_received: 'Your answer has been received.',
  page_send_another: 'Send another',
  page_see_answers: 'See the answers',
};

export type Words = Record<keyof typeof en, Message>;
