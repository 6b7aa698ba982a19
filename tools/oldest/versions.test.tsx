import { expect, test } from 'vitest';
import { maps } from '../../packages/maps/src/react-leaflet.ts';
import { mountMap } from '../../packages/maps/src/testing/map.ts';

// react-hook-form exports no version, but Vite's bundles name the file that each of their parts came from.
const PEER = /(?<=\.pnpm\/)(?:react|react-dom|react-hook-form|react-leaflet)@[\d.]+/g;

test('a form loads the oldest peers, and no other copy of them', async () => {
  // The map's code comes after the 250 requests that a browser lists by default.
  performance.setResourceTimingBufferSize(5000);
  const form = await mountMap({ type: 'point' }, [2, 48], {}, maps);
  expect(await form.value()).toEqual([2, 48]);

  const urls = performance.getEntriesByType('resource').map(({ name }) => name);
  const bundles = urls.filter((url) => url.includes('/node_modules/'));
  const texts = await Promise.all(bundles.map(async (url) => (await fetch(url)).text()));
  expect(new Set([...urls, ...texts].join().match(PEER))).toEqual(
    new Set(['react@18.3.1', 'react-dom@18.3.1', 'react-hook-form@7.60.0', 'react-leaflet@4.2.1']),
  );
});
