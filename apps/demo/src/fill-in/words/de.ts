import { de } from '@formwork/react/locales/de';
import type { Words } from './en.ts';

const words: Words = {
  page_form: 'Formular',
  page_language: 'Sprache',
  page_loading: 'Wird geladen…',
  page_retry: 'Erneut versuchen',
  page_made_with: 'Erstellt mit Formwork',
  page_not_loaded: 'Das Formular konnte nicht geladen werden. Prüfen Sie Ihre Verbindung.',
  page_denied:
    'Sie haben keinen Zugriff auf dieses Formular. Wenn es Ihres ist, kopieren Sie Ihr Token in diesen Browser.',
  page_deleted: 'Dieses Formular gibt es nicht, oder es wurde gelöscht.',
  page_closed: 'Dieses Formular ist geschlossen: Es nimmt keine Antworten von Ihnen an.',
  page_closed_kept: 'Ihre Eingaben bleiben hier erhalten, falls es wieder geöffnet wird.',
  page_reopened: 'Das Formular war geschlossen und ist jetzt wieder geöffnet.',
  page_changed:
    'Dieses Formular wurde geändert, seit Sie begonnen haben. Bitte prüfen Sie Ihre Antworten vor dem Absenden.',
  page_stranded: 'Diese passen nicht mehr und werden nur gesendet, wenn Sie sie neu eingeben:',
  page_changed_look:
    'Das Formular wurde während Ihrer Eingabe geändert. Lesen Sie den Hinweis oben und senden Sie es dann erneut ab',
  page_returned: 'Ihre wartende Antwort wurde nicht angenommen. Hier ist sie noch einmal.',
  page_duplicate:
    'Diese Antwort wurde schon erledigt, in einem anderen Tab oder vor dem Neuladen. Senden Sie sie nur dann erneut ab, wenn sie als weitere Antwort zählen soll.',
  page_interrupted: 'Das Senden wurde unterbrochen. Bitte versuchen Sie es erneut.',
  page_delete: 'Löschen',
  page_keep: 'Behalten',
  page_delete_for_good: 'Endgültig löschen',
  page_waiting_title: { one: 'Ihre Antwort wartet', other: '{count} Antworten warten' },
  page_waiting_note: {
    one: 'Ihre Antwort wartet darauf, gesendet zu werden.',
    other: '{count} Antworten warten darauf, gesendet zu werden.',
  },
  page_waiting: {
    one: 'Der Server ist nicht erreichbar. Ihre Antwort wird so bald wie möglich gesendet, und zwar nur einmal.',
    other: 'Der Server ist nicht erreichbar. Jede wird so bald wie möglich gesendet, und zwar nur einmal.',
  },
  page_may_leave: 'Wenn Sie die Seite verlassen, geschieht das beim nächsten Öffnen dieses Links.',
  page_must_stay: 'Lassen Sie diese Seite geöffnet: Nicht alle Eingaben sind auf diesem Gerät gespeichert.',
  page_fill_another: 'Noch eines ausfüllen',
  page_thanks: 'Vielen Dank',
  page_received: 'Ihre Antwort ist angekommen.',
  page_send_another: 'Noch eine senden',
  page_see_answers: 'Antworten ansehen',
};

export default { messages: { de: { ...de.messages?.de, ...words } } };
