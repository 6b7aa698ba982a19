import { kindOf, type OutlineField, outlineOf } from '@formwork/spec/inspect';
import { type ReactNode, useId, useMemo, useState } from 'react';
import { setProperty } from '../edits/index.ts';
import { unlessMistaken } from '../edits/mistakes.ts';
import { labelOf } from '../state/cards.ts';
import { useEditorState, useTools } from '../state/context.ts';
import {
  operandsByScope,
  type Operation,
  OPERATIONS,
  readCalculation,
  writeCalculation,
} from '../edits/calculation.ts';
import { RuleSetting } from './rule-setting.tsx';

/** A total by ticking fields, or any value by a formula. */
export function CalculationEditor({ field: { path, properties, node } }: { field: OutlineField }): ReactNode {
  const { editor, plugins, say, translator } = useTools();
  const id = useId();
  const settled = useEditorState((state) => state.settled);
  const [wanted, setWanted] = useState<Operation | 'formula'>();
  const key = path.join();
  const operands = useMemo(() => {
    const outline = outlineOf(settled, plugins);
    const own = outline.at(key.split(','));
    return operandsByScope(outline, own?.parent)
      .flat()
      .filter(({ field }) => field !== own);
  }, [settled, plugins, key]);

  // While the names catch up with a label that is being typed, the old formula goes with the old names.
  const written = wanted === 'formula' ? undefined : outlineOf(settled, plugins).at(path)?.properties.compute;
  const isNumber = node.kind === 'value' && kindOf(node) === 'number';
  const canTick = isNumber && readCalculation(properties.compute, operands) !== undefined;
  const [read, names = []] = (isNumber && readCalculation(written, operands)) || [];
  const operation = read && names.length === 0 ? (wanted ?? read) : (read ?? 'formula');

  function write(next: Operation, ticked: string[]): void {
    const usable = ticked.filter((name) => next !== 'product' || !operands.find((one) => one.name === name)?.isMany);
    const formula = writeCalculation(next, usable);
    setWanted(next);
    editor.apply((definition) =>
      unlessMistaken(definition, setProperty(definition, path, 'compute', formula, plugins), plugins),
    );
  }

  return (
    <>
      {(canTick || operation !== 'formula') && (
        <div className="formwork-field">
          <label htmlFor={id}>{say('calculation')}</label>
          <select
            id={id}
            className="formwork-input"
            value={operation}
            onChange={({ target: { value } }) =>
              value === 'formula'
                ? setWanted(value)
                : write(value as Operation, readCalculation(properties.compute, operands)?.[1] ?? [])
            }
          >
            {[...OPERATIONS, 'formula'].map((one) => (
              <option key={one} value={one}>
                {say(`calculation_${one}`)}
              </option>
            ))}
          </select>
          {operation !== 'formula' && (
            <fieldset className="formwork-builder-operands" aria-label={say(`calculation_${operation}`)}>
              {operands
                .filter(({ isMany }) => !isMany || operation !== 'product')
                .map(({ name, line }) => (
                  <label key={name}>
                    <input
                      type="checkbox"
                      className="formwork-check"
                      checked={names.includes(name)}
                      onChange={({ target }) =>
                        write(operation, target.checked ? [...names, name] : names.filter((one) => one !== name))
                      }
                    />
                    {line.map((field) => labelOf(field, translator)).join(' › ')}
                  </label>
                ))}
              {operands.length === 0 && <p className="formwork-muted">{say('no_numbers')}</p>}
            </fieldset>
          )}
        </div>
      )}
      {operation === 'formula' && (
        <div onFocus={() => setWanted('formula')}>
          <RuleSetting path={path} property="compute" label={say('compute')} value={properties.compute} />
        </div>
      )}
    </>
  );
}
