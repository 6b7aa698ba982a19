import type { Text } from '@formwork/spec';
import { useEffect, useState } from 'react';
import { useFormTools } from './context.ts';
import { useStable } from './use-stable.ts';
import { asText } from './as-text.ts';
import type { Offer } from './choice-options.ts';

export interface Labels {
  labelOf: (value: unknown) => string;
  /** Notes a choice that was just picked, so that its label need not be fetched. */
  remember: (option: { value: unknown; label: string }) => void;
  /** Set when the labels could not be fetched. */
  retry: (() => void) | undefined;
}

/** Labels for the picked values, fetched from the source for those that came with a loaded record. */
export function useLabels({ choices, model }: Offer, picked: unknown[]): Labels {
  const { source, text, message } = useFormTools();
  const [known, setKnown] = useState<ReadonlyMap<string, Text>>(() => new Map());
  const [failedFor, setFailedFor] = useState<string[]>();
  const missing = useStable(model && source ? picked.map(asText).filter((id) => !known.has(id)) : []);
  const hasFailed = failedFor === missing;

  useEffect(() => {
    if (!model || !source || missing.length === 0 || hasFailed) return undefined;
    const request = new AbortController();
    source.lookup(model, missing, { signal: request.signal }).then(
      (found) => {
        // A record that is gone has only its id to show.
        const labels = [
          ...missing.map((id) => [id, id] as const),
          ...found.map(({ value, label }) => [String(value), label] as const),
        ];
        if (!request.signal.aborted) setKnown((before) => new Map([...before, ...labels]));
      },
      () => request.signal.aborted || setFailedFor(missing),
    );
    return () => request.abort();
  }, [model, source, missing, hasFailed]);

  return {
    labelOf(value) {
      const id = asText(value);
      if (missing.includes(id) && !hasFailed) return message('loading');
      return text(model ? known.get(id) : choices.find((choice) => choice.value === value)?.label) || id;
    },
    remember: ({ value, label }) => setKnown((before) => new Map(before).set(asText(value), label)),
    retry: hasFailed ? () => setFailedFor(undefined) : undefined,
  };
}
