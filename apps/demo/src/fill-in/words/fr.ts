import { fr } from '@formwork/react/locales/fr';
import type { Words } from './en.ts';

const words: Words = {
  page_form: 'Formulaire',
  page_language: 'Langue',
  page_loading: 'Chargement…',
  page_retry: 'Réessayer',
  page_made_with: 'Créé avec Formwork',
  page_not_loaded: 'Le formulaire n’a pas pu être chargé. Vérifiez votre connexion.',
  page_denied: 'Vous n’avez pas accès à ce formulaire. S’il est à vous, copiez votre jeton dans ce navigateur.',
  page_deleted: 'Ce formulaire n’existe pas ou a été supprimé.',
  page_closed: 'Ce formulaire est fermé\u00A0: il n’accepte pas vos réponses.',
  page_closed_kept: 'Votre saisie est conservée ici, au cas où il rouvrirait.',
  page_reopened: 'Le formulaire était fermé, mais il est de nouveau ouvert.',
  page_changed: 'Ce formulaire a changé depuis que vous l’avez commencé. Vérifiez vos réponses avant de les envoyer.',
  page_stranded: 'Celles-ci ne conviennent plus, et ne seront envoyées que si vous les saisissez de nouveau\u00A0:',
  page_changed_look: 'Le formulaire a changé pendant votre saisie. Lisez la note ci-dessus, puis envoyez-le de nouveau',
  page_returned: 'Votre réponse en attente n’a pas été acceptée\u00A0: la revoici.',
  page_duplicate:
    'Cette réponse a déjà été traitée, dans un autre onglet ou avant un rechargement. Ne l’envoyez de nouveau que si vous voulez en faire une réponse de plus.',
  page_interrupted: 'L’envoi a été interrompu. Veuillez réessayer.',
  page_delete: 'La supprimer',
  page_keep: 'La conserver',
  page_delete_for_good: 'La supprimer définitivement',
  page_waiting_title: { one: 'Votre réponse est en attente', other: '{count} réponses sont en attente' },
  page_waiting_note: {
    one: 'Votre réponse attend d’être envoyée.',
    other: '{count} réponses attendent d’être envoyées.',
  },
  page_waiting: {
    one: 'Le serveur est injoignable. Votre réponse sera envoyée, une seule fois, dès que possible.',
    other: 'Le serveur est injoignable. Chacune sera envoyée, une seule fois, dès que possible.',
  },
  page_may_leave: 'Si vous partez, l’envoi se fera à la prochaine ouverture de ce lien.',
  page_must_stay: 'Gardez cette page ouverte\u00A0: votre saisie n’est pas entièrement enregistrée sur cet appareil.',
  page_fill_another: 'En remplir un autre',
  page_thanks: 'Merci',
  page_received: 'Votre réponse a bien été reçue.',
  page_send_another: 'En envoyer une autre',
  page_see_answers: 'Voir les réponses',
};

export default { messages: { fr: { ...fr.messages?.fr, ...words } } };
