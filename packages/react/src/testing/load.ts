import { createTranslator } from '@formwork/spec';
import { checkValues } from '../state/check-values.ts';
import { startingValues, withBlanks } from '../state/starting-values.ts';
import { FormStore } from '../state/store.ts';

/** A form's state with a record loaded, and no page. */
export function load(spec, record) {
  const settings = { translator: createTranslator() };
  const start = startingValues(spec, { record });
  const store = new FormStore(spec, withBlanks(new FormStore(spec, start, settings).root, start), settings, { record });
  return {
    store,
    /** What would be sent, or else what is wrong. */
    submit() {
      const outcome = checkValues(store, store.root);
      return outcome.ok ? outcome.value : outcome.issues;
    },
    /** The fields that are on screen. */
    shown(kind = 'value') {
      const states = [];
      store.root.walk(
        (state) =>
          state.field.kind === kind && !state.isHidden && state.field.widget !== 'hidden' && states.push(state),
      );
      return states;
    },
  };
}

/** The paths at which two values differ. */
export function differences(a, b, path = []) {
  const isSameKind = a && b && typeof a === 'object' && typeof b === 'object' && Array.isArray(a) === Array.isArray(b);
  if (!isSameKind) return Object.is(a, b) ? [] : [path];
  const part = (value, key) => (Object.hasOwn(value, key) ? value[key] : undefined);
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].flatMap((key) =>
    differences(part(a, key), part(b, key), [...path, key]),
  );
}
