import type { Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';

/** The editor draws its off-screen lines only after the pages have been counted, so plain text is printed instead. */
export const printWhole: Extension = ViewPlugin.define((view) => {
  const copy = Object.assign(document.createElement('div'), { className: 'formwork-input formwork-code' });
  copy.style.whiteSpace = 'pre-wrap';
  function show(): void {
    copy.textContent = view.state.doc.toString();
    view.dom.after(copy);
    // Not hidden, which would take the focus from it.
    view.dom.style.setProperty('position', 'fixed', 'important');
    view.dom.style.opacity = '0';
  }
  function hide(): void {
    copy.remove();
    Object.assign(view.dom.style, { position: '', opacity: '' });
  }
  addEventListener('beforeprint', show);
  addEventListener('afterprint', hide);
  return {
    destroy(): void {
      hide();
      removeEventListener('beforeprint', show);
      removeEventListener('afterprint', hide);
    },
  };
});
