const OUTLINE = [
  [-3.175, 55.94],
  [-3.15, 55.94],
  [-3.15, 55.954],
  [-3.175, 55.954],
  [-3.175, 55.94],
];
const HOLE = [
  [-3.168, 55.944],
  [-3.158, 55.944],
  [-3.163, 55.95],
  [-3.168, 55.944],
];
const WALK = [
  [-3.2, 55.9486],
  [-3.19, 55.9502],
  [-3.1727, 55.9527],
];

export const SHAPES = {
  point: { field: { name: 'entrance', type: 'point' }, filled: [-3.1999, 55.9486], invalid: [200, 55.9] },
  line: { field: { name: 'route', type: 'line' }, filled: WALK },
  polygon: { field: { name: 'boundary', type: 'polygon' }, filled: [OUTLINE, HOLE] },
  geojson: {
    field: { name: 'site', type: 'geojson' },
    filled: {
      type: 'GeometryCollection',
      geometries: [
        { type: 'Point', coordinates: [-3.1618, 55.9441] },
        { type: 'LineString', coordinates: WALK },
      ],
    },
  },
};
