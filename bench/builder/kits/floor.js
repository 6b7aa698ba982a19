// No builder: a list of labels, and a box that writes into one. It shows what the browser and the harness cost.
export const prepare = (fields) => fields;

export function mount(element, fields) {
  const list = Object.assign(document.createElement('div'), { id: 'list' });
  list.style.cssText = 'height: 80dvh; overflow: auto';
  for (const { name, label } of fields) {
    list.append(Object.assign(document.createElement('p'), { id: name, textContent: label }));
  }
  const box = document.createElement('input');
  let selected;
  list.addEventListener('click', ({ target }) => (box.value = (selected = target).textContent));
  box.addEventListener('input', () => (selected.firstChild.nodeValue = box.value));
  element.append(box, list);
}
