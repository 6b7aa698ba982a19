import { ar } from '@formwork/react/locales/ar';
import type { Words } from './en.ts';

const words: Words = {
  page_form: 'نموذج',
  page_language: 'اللغة',
  page_loading: 'جارٍ التحميل…',
  page_retry: 'إعادة المحاولة',
  page_made_with: 'أُنشئ باستخدام Formwork',
  page_not_loaded: 'تعذّر تحميل النموذج. تحقق من اتصالك.',
  page_denied: 'ليس لديك إذن بعرض هذا النموذج. إن كان لك، فانسخ رمزك إلى هذا المتصفح.',
  page_deleted: 'هذا النموذج غير موجود أو حُذف.',
  page_closed: 'هذا النموذج مغلق: لا يقبل إجابات منك.',
  page_closed_kept: 'ما أدخلته محفوظ هنا في حال فُتح من جديد.',
  page_reopened: 'كان النموذج مغلقًا، وهو الآن مفتوح من جديد.',
  page_changed: 'تغيّر هذا النموذج منذ أن بدأت. يُرجى مراجعة إجاباتك قبل إرسالها.',
  page_stranded: 'هذه الإجابات لم تعد مناسبة، ولن تُرسل إلا إذا أدخلتها من جديد:',
  page_changed_look: 'تغيّر النموذج أثناء تعبئته. اقرأ الملاحظة أعلاه ثم أرسله مرة أخرى',
  page_returned: 'لم تُقبل إجابتك المنتظرة، وها هي من جديد.',
  page_duplicate:
    'سبق التعامل مع هذه الإجابة في علامة تبويب أخرى أو قبل إعادة التحميل. لا ترسلها مجددًا إلا إذا أردت أن تكون إجابة إضافية.',
  page_interrupted: 'انقطع الإرسال. يُرجى المحاولة مرة أخرى.',
  page_delete: 'حذفها',
  page_keep: 'الاحتفاظ بها',
  page_delete_for_good: 'حذفها نهائيًا',
  page_waiting_title: { one: 'إجابتك في الانتظار', other: 'الإجابات المنتظرة: {count}' },
  page_waiting_note: { one: 'إجابتك في انتظار الإرسال.', other: 'الإجابات التي تنتظر الإرسال: {count}.' },
  page_waiting: {
    one: 'تعذّر الوصول إلى الخادم. ستُرسل إجابتك مرة واحدة في أقرب وقت ممكن.',
    other: 'تعذّر الوصول إلى الخادم. ستُرسل كل إجابة مرة واحدة في أقرب وقت ممكن.',
  },
  page_may_leave: 'إن غادرت، فسيتم الإرسال عند فتح هذا الرابط في المرة القادمة.',
  page_must_stay: 'أبقِ هذه الصفحة مفتوحة: ليس كل ما أدخلته محفوظًا على هذا الجهاز.',
  page_fill_another: 'تعبئة نموذج آخر',
  page_thanks: 'شكرًا لك',
  page_received: 'تم استلام إجابتك.',
  page_send_another: 'إرسال إجابة أخرى',
  page_see_answers: 'عرض الإجابات',
};

export default { messages: { ar: { ...ar.messages?.ar, ...words } } };
