import { DefinitionError, type FormSpec, parseDefinition, type Source } from '@formwork/spec';
import { readSpec } from '@formwork/spec/internal';
import { useCallback, useEffect, useMemo, useState } from 'react';
import type { Plugin } from '../../widget.ts';
import { useStable } from '../../hooks/use-stable.ts';

declare const process: { env: { NODE_ENV?: string } };

/** Warnings and suggestions are for development, so a production build leaves their code out. */
const parse = process.env.NODE_ENV === 'production' ? readSpec : parseDefinition;

const isSpec = (value: unknown): value is FormSpec =>
  typeof value === 'object' && value !== null && 'root' in value && 'extend' in value;

export function toSpec(
  definition: unknown,
  plugins: readonly Plugin[],
  loaded?: ReadonlyMap<string, unknown>,
): FormSpec {
  const models = loaded?.size ? (id: string): unknown => loaded.get(id) ?? null : undefined;
  if (!isSpec(definition)) return parse(definition, { plugins, models });
  return models || plugins.some(({ types }) => types) ? definition.extend({ plugins, models }) : definition;
}

interface SpecStatus {
  spec: FormSpec | DefinitionError;
  retryModels: (() => void) | undefined;
}

/** Reads the definition, and reads it again as the models that it embeds arrive from the source. */
export function useSpec(definition: unknown, plugins: readonly Plugin[], source: Source | undefined): SpecStatus {
  const [models, setModels] = useState<ReadonlyMap<string, unknown>>(() => new Map());
  const [failedFor, setFailedFor] = useState<unknown>();
  const stableDefinition = useStable(definition, (given) => (isSpec(given) ? given.origin : given));
  const typePlugins = useStable(plugins.flatMap(({ types }) => (types ? [{ types }] : [])));

  const spec = useMemo(() => {
    try {
      return toSpec(stableDefinition, typePlugins, models);
    } catch (error) {
      if (error instanceof DefinitionError) return error;
      throw error;
    }
  }, [stableDefinition, typePlugins, models]);

  const hasFailed = failedFor === spec;
  useEffect(() => {
    if (spec instanceof DefinitionError || hasFailed) return undefined;
    const ids = new Set(spec.references.filter(({ pending }) => pending).map(({ model }) => model));
    if (ids.size === 0) return undefined;
    const request = new AbortController();
    const load = async (id: string): Promise<[string, unknown]> => {
      const model = await source?.definition?.(id, { signal: request.signal });
      if (model === undefined || model === null) throw new Error(`The source has no definition for “${id}”`);
      return [id, model];
    };
    void Promise.allSettled(Array.from(ids, load)).then((results) => {
      if (request.signal.aborted) return;
      const loaded = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
      if (loaded.length > 0) setModels((known) => new Map([...known, ...loaded]));
      else setFailedFor(spec);
    });
    return () => request.abort();
  }, [spec, source, hasFailed]);

  const retry = useCallback(() => setFailedFor(undefined), []);
  return { spec, retryModels: hasFailed ? retry : undefined };
}
