import { maps } from '@formwork/maps/react-leaflet';
import type { Plugin } from '@formwork/react';
import { ar } from '@formwork/react/locales/ar';
import { de } from '@formwork/react/locales/de';
import { es } from '@formwork/react/locales/es';
import { fr } from '@formwork/react/locales/fr';
import { sparql } from '@formwork/sparql';

/** For the toolbar's language switch. */
export const LANGUAGES: Plugin[] = [fr, de, es, ar];

export const PLUGINS: Plugin[] = [maps(), sparql()];
