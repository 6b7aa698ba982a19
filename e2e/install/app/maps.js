export { maps } from 'KIT/maps';
