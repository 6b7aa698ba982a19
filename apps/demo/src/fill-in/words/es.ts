import { es } from '@formwork/react/locales/es';
import type { Words } from './en.ts';

const words: Words = {
  page_form: 'Formulario',
  page_language: 'Idioma',
  page_loading: 'Cargando…',
  page_retry: 'Reintentar',
  page_made_with: 'Hecho con Formwork',
  page_not_loaded: 'No se ha podido cargar el formulario. Compruebe su conexión.',
  page_denied: 'No tiene permiso para ver este formulario. Si es suyo, copie su token en este navegador.',
  page_deleted: 'Este formulario no existe o se ha eliminado.',
  page_closed: 'Este formulario está cerrado: no acepta sus respuestas.',
  page_closed_kept: 'Lo que ha escrito se conserva aquí, por si vuelve a abrirse.',
  page_reopened: 'El formulario estaba cerrado, pero ya vuelve a estar abierto.',
  page_changed: 'Este formulario ha cambiado desde que empezó. Revise sus respuestas antes de enviarlas.',
  page_stranded: 'Estas ya no encajan, y solo se enviarán si las vuelve a introducir:',
  page_changed_look: 'El formulario ha cambiado mientras lo rellenaba. Lea la nota de arriba y vuelva a enviarlo',
  page_returned: 'Su respuesta pendiente no se ha aceptado, así que aquí la tiene de nuevo.',
  page_duplicate:
    'Esta respuesta ya se ha tramitado, en otra pestaña o antes de recargar. Vuelva a enviarla solo si quiere que cuente como una respuesta más.',
  page_interrupted: 'El envío se ha interrumpido. Inténtelo de nuevo.',
  page_delete: 'Eliminarla',
  page_keep: 'Conservarla',
  page_delete_for_good: 'Eliminarla para siempre',
  page_waiting_title: { one: 'Su respuesta está pendiente', other: 'Hay {count} respuestas pendientes' },
  page_waiting_note: {
    one: 'Su respuesta está pendiente de envío.',
    other: 'Hay {count} respuestas pendientes de envío.',
  },
  page_waiting: {
    one: 'No se puede conectar con el servidor. Su respuesta se enviará, una sola vez, en cuanto sea posible.',
    other: 'No se puede conectar con el servidor. Cada una se enviará, una sola vez, en cuanto sea posible.',
  },
  page_may_leave: 'Si sale, se enviará la próxima vez que abra este enlace.',
  page_must_stay: 'Mantenga esta página abierta: no todo lo que ha introducido está guardado en este dispositivo.',
  page_fill_another: 'Rellenar otro',
  page_thanks: 'Gracias',
  page_received: 'Hemos recibido su respuesta.',
  page_send_another: 'Enviar otra',
  page_see_answers: 'Ver las respuestas',
};

export default { messages: { es: { ...es.messages?.es, ...words } } };
