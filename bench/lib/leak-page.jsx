import { maps } from '@formwork/maps';
import { Form } from '@formwork/react';
import '@formwork/react/styles.css';
import { createRoot } from 'react-dom/client';

const definition = [
  { name: 'name', type: 'string' },
  {
    name: 'area',
    type: 'polygon',
    default: [
      [
        [0, 0],
        [9, 0],
        [9, 9],
      ],
    ],
  },
];
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function cycle() {
  const root = createRoot(document.getElementById('root').appendChild(document.createElement('div')));
  root.render(<Form definition={definition} plugins={[maps({ tiles: false })]} draftKey="leaks" />);
  while (!document.querySelector('.formwork-map-vertex') || !document.querySelector('.formwork-map-land'))
    await frame();
  root.unmount();
  document.getElementById('root').replaceChildren();
  await frame();
}
