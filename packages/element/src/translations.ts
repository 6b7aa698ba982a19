import type { Plugin } from '@formwork/react';

export const translations: Plugin = {
  messages: {
    de: {
      element_thanks: 'Vielen Dank. Ihre Antworten wurden gesendet.',
      element_sent_before:
        'Vielen Dank. Ihr erster Versuch war doch angekommen. Spätere Änderungen wurden nicht gespeichert.',
      element_closed: 'Dieses Formular nimmt keine Antworten an',
      element_not_loaded: 'Das Formular konnte nicht geladen werden',
      element_retry: 'Erneut versuchen',
    },
    es: {
      element_thanks: 'Gracias. Sus respuestas se han enviado.',
      element_sent_before:
        'Gracias. Su primer intento sí había llegado, así que los cambios posteriores no se han guardado.',
      element_closed: 'Este formulario no admite respuestas',
      element_not_loaded: 'No se pudo cargar el formulario',
      element_retry: 'Reintentar',
    },
    fr: {
      element_thanks: 'Merci. Vos réponses ont été envoyées.',
      element_sent_before:
        'Merci. Votre premier envoi était bien arrivé, et vos modifications n’ont donc pas été enregistrées.',
      element_closed: 'Ce formulaire n’accepte pas de réponses',
      element_not_loaded: 'Le formulaire n’a pas pu être chargé',
      element_retry: 'Réessayer',
    },
    ar: {
      element_thanks: 'شكرًا لك. أُرسلت إجاباتك.',
      element_sent_before: 'شكرًا لك. كانت محاولتك الأولى قد وصلت، لذا لم تُحفظ تعديلاتك اللاحقة.',
      element_closed: 'هذا النموذج لا يستقبل إجابات',
      element_not_loaded: 'تعذّر تحميل النموذج',
      element_retry: 'أعد المحاولة',
    },
  },
};
