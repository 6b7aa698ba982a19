import { expectTypeOf } from 'vitest';
import type { Client, ExportFormat } from './index.ts';

// A program may have a `Record` or a `switch` over these, which a new member would break.
expectTypeOf<ExportFormat>().toEqualTypeOf<'csv' | 'geojson' | 'json'>();
expectTypeOf<Parameters<Client['exportRecords']>[1]>().toEqualTypeOf<ExportFormat | 'xlsx'>();
