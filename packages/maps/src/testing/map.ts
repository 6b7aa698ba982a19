import { expect } from 'vitest';
import { commands } from 'vitest/browser';
import { button, mount } from '../../../react/src/testing/mount.tsx';
import { maps as plainMaps } from '../index.ts';

export const canvas = () => document.querySelector('.leaflet-container');
export const all = (selector) => [...document.querySelectorAll(selector)];

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A point of the screen, in pixels right of and above the map's centre. On a flat plane at zoom 0, its coordinates. */
export const at = (right, up) => ({ x: centreOf(canvas()).x + right, y: centreOf(canvas()).y - up });
export const vertex = (index) => centreOf(all('.formwork-map-vertex')[index]);
export const near = (...position) =>
  position.map((value) => expect.toSatisfy((found) => Math.abs(found - value) <= 1.5));

export async function mountMap(field, v, options, maps = plainMaps) {
  const form = await mount([{ name: 'v', ...field }], {
    plugins: [maps({ tiles: false, ...options })],
    defaultValues: { v },
  });
  await expect.poll(canvas).not.toBeNull();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50)));
  return { ...form, value: async () => (await form.submit()).v };
}

export async function draw(tool, points) {
  await button(tool).click();
  scrollTo(0, 0);
  for (const point of points) await commands.mouseClick(at(...point));
}
