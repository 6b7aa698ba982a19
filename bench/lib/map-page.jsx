import { FeatureMap } from '@formwork/maps/react-leaflet';
import '@formwork/react/styles.css';
import { useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { useMap } from 'react-leaflet';

/** A spiral over a city, in three categories. */
const features = Array.from({ length: 20_000 }, (_, index) => {
  const [reach, turn] = [Math.sqrt(index) / 2000, index * 2.4];
  const coordinates = [2.35 + 1.5 * reach * Math.cos(turn), 48.85 + reach * Math.sin(turn)];
  return { id: String(index), geometry: { type: 'Point', coordinates }, category: index % 3 };
});
const BLANK_TILES = { url: `${document.createElement('canvas').toDataURL()}#{z}/{x}/{y}`, attribution: '' };
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

let map;
function TakeMap() {
  const current = useMap();
  useEffect(() => void (map = current), [current]);
}

async function timed(action) {
  await painted();
  const start = performance.now();
  await action();
  await painted();
  return performance.now() - start;
}

async function show() {
  createRoot(document.getElementById('root')).render(
    <div style={{ '--formwork-map-height': '600px' }}>
      <FeatureMap label="Trees" tiles={BLANK_TILES} features={features} categories={['A', 'B', 'C']}>
        <TakeMap />
      </FeatureMap>
    </div>,
  );
  while (!document.querySelector('.formwork-map-cluster')) await painted();
}

/** The time of each step until it is painted, in ms. */
export async function run() {
  const times = { open: [await timed(show)], zoom: [], pan: [] };
  while (map.getZoom() < 18) {
    times.zoom.push(await timed(() => map.zoomIn()));
    for (const x of [300, -300]) times.pan.push(await timed(() => map.panBy([x, 0], { animate: false })));
  }
  return times;
}
