// Formwork without form/steady-input.ts, to show what that gains. It leaves an input alone that has its own `name`.
export * from '../adapters/formwork.jsx';

const name = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'name');
addEventListener(
  'focus',
  ({ target }) => target.localName === 'input' && Object.defineProperty(target, 'name', name),
  true,
);
