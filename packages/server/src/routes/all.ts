import type { Route } from '../http/route.ts';
import { countRoutes } from './counts.ts';
import { definitionRoutes } from './definition.ts';
import { fileRoutes } from './files.ts';
import { modelRoutes } from './models.ts';
import { permissionRoutes } from './permissions.ts';
import { recordListRoutes } from './record-list.ts';
import { recordRoutes } from './records.ts';
import { searchRoutes } from './search.ts';
import { serviceRoutes } from './service.ts';
import { tokenRoutes } from './tokens.ts';

export const ROUTES: readonly Route[] = [
  serviceRoutes,
  tokenRoutes,
  modelRoutes,
  definitionRoutes,
  permissionRoutes,
  recordListRoutes,
  recordRoutes,
  countRoutes,
  fileRoutes,
  searchRoutes,
].flat();
