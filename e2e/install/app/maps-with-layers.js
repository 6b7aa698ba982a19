// It takes the place of maps.js once the app has installed react-leaflet.
import { maps as reactLeafletMaps } from 'KIT/maps/react-leaflet';
import { createElement, lazy } from 'react';

const layers = lazy(async () => {
  const { Marker } = await import('react-leaflet');
  return { default: ({ field }) => createElement(Marker, { position: [60, 100], title: `Near ${field.name}` }) };
});

export const maps = () => reactLeafletMaps({ layers });
