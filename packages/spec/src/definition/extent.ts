import type { DataField, Scope } from '../tree.ts';
import type { Session } from './session.ts';
import { parseSize } from './size.ts';

interface Extent {
  controls: number;
  levels: number;
}

const ONE: Extent = { controls: 1, levels: 0 };

/** Refuses a definition that is small as text but huge, or endless, once sizes and models are multiplied out. */
export function checkExtent(root: DataField, session: Session): void {
  const { limits } = session;
  const known = new Map<Scope, Extent | 'measuring'>();
  // What opens on request is not on the page at first, but must fit when it is.
  const onRequest = [root];

  function measureScope(scope: Scope, model: string | undefined, depth: number): Extent {
    const seen = known.get(scope);
    if (seen === 'measuring') {
      const message = `The model “${model}” requires itself. Let it refer to itself through an optional field or a list`;
      return session.halt(session.models.get(model ?? '')?.path ?? [], 'endless_model', message);
    }
    if (seen) return seen;
    known.set(scope, 'measuring');
    const extent = { controls: 0, levels: 0 };
    for (const member of scope.members.values()) {
      const { controls, levels } = measureShown(member, depth);
      extent.controls += controls;
      extent.levels = Math.max(extent.levels, levels);
    }
    known.set(scope, extent);
    return extent;
  }

  function measureShown(field: DataField, depth: number): Extent {
    if (field.kind === 'value' || !field.folded) return measure(field, depth);
    onRequest.push(field);
    return ONE;
  }

  function measure(field: DataField, depth: number): Extent {
    if (field.kind === 'value') {
      const size = field.fieldType.ownsSize ? parseSize(field.properties.size) : undefined;
      return size ? { controls: size.min, levels: 0 } : ONE;
    }
    const tooDeep = (): never => session.halt([], 'limit', `Fields are nested more than ${limits.depth} levels deep`);
    if (depth > limits.depth) tooDeep();
    if (field.kind === 'list' && field.size.min === 0) {
      onRequest.push(field.item);
      return ONE;
    }
    const step = field.kind === 'list' && field.repeats ? 0 : 1;
    const inner =
      field.kind === 'list' ? measure(field.item, depth + step) : measureScope(field.scope, field.model, depth + step);
    const controls = Math.max(inner.controls, 1) * (field.kind === 'list' ? field.size.min : 1);
    if (depth + inner.levels + step > limits.depth + 1) tooDeep();
    if (controls > limits.controls) {
      session.halt([], 'limit', `The form has more than ${limits.controls} controls once sizes are multiplied out`);
    }
    return { controls, levels: inner.levels + step };
  }

  for (const field of onRequest) measure(field, 0);
}
