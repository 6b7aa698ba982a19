import { type KeyboardEvent, memo, type NamedExoticComponent, useId, useRef, useState } from 'react';
import { Icon } from '../icons/icon.tsx';
import { useTools } from '../state/context.ts';
import { add } from './add.ts';
import { type Kind, kindsOf, sayIfKnown, SHELVES } from '../state/kinds.ts';

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

export const Palette: NamedExoticComponent = memo(function Palette() {
  const tools = useTools();
  const { say } = tools;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const [current, setCurrent] = useState<string>();

  const wanted = fold(query);
  const isNamed = (kind: Kind): boolean => fold(kind.name).includes(wanted);
  const isMatch = (kind: Kind): boolean =>
    isNamed(kind) ||
    fold([kind.type, kind.description, sayIfKnown(tools, `find_${kind.id}`)].join(' ')).includes(wanted);
  const matches = kindsOf(tools).filter(isMatch);
  // A search gives one list, with the best match first for Enter to take.
  const found = [...matches.filter(isNamed), ...matches.filter((kind) => !isNamed(kind))];
  const shelves = wanted
    ? [['found', found] as const]
    : SHELVES.map((shelf) => [shelf, found.filter((kind) => kind.shelf === shelf)] as const);
  const tabStop = found.find((kind) => kind.id === current) ?? found[0];

  function pick(kind: Kind): void {
    setQuery('');
    add(tools, kind);
  }

  function focusBeside({ key, currentTarget }: KeyboardEvent): boolean {
    const buttons = [...(list.current?.querySelectorAll('button') ?? [])];
    const at = buttons.indexOf(currentTarget as HTMLButtonElement);
    const ahead = getComputedStyle(currentTarget).direction === 'rtl' ? -1 : 1;
    const targets = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      ArrowRight: at + ahead,
      ArrowLeft: at - ahead,
      Home: 0,
      End: -1,
    };
    const to = targets[key as keyof typeof targets] as number | undefined;
    if (to !== undefined) buttons.at(to % buttons.length)?.focus();
    return to !== undefined;
  }

  function onSearchKey(event: KeyboardEvent): void {
    if (event.key === 'ArrowDown') focusBeside(event);
    else if (event.key === 'Enter' && wanted && found[0] && !event.nativeEvent.isComposing) pick(found[0]);
    else return;
    event.preventDefault();
  }

  return (
    <section className="formwork-builder-palette formwork-builder-dense" aria-label={say('palette')}>
      <div className="formwork-builder-search" data-own-undo>
        <Icon name="search" />
        <input
          type="search"
          className="formwork-input"
          aria-label={say('search')}
          placeholder={say('search')}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={onSearchKey}
        />
      </div>
      <div ref={list} className="formwork-builder-kinds">
        {shelves
          .filter(([, kinds]) => kinds.length > 0)
          .map(([shelf, kinds]) => (
            <div key={shelf} role="toolbar" aria-orientation="vertical" aria-labelledby={id + shelf}>
              <div id={id + shelf} className="formwork-builder-caption">
                {say(`shelf_${shelf}`)}
              </div>
              {kinds.map((kind) => (
                <button
                  key={kind.id}
                  type="button"
                  className="formwork-builder-kind"
                  data-kind={kind.id}
                  title={kind.description}
                  tabIndex={kind === tabStop ? 0 : -1}
                  onFocus={() => setCurrent(kind.id)}
                  onKeyDown={(event) => focusBeside(event) && event.preventDefault()}
                  onClick={() => pick(kind)}
                >
                  <Icon name={kind.icon} />
                  {kind.name}
                </button>
              ))}
            </div>
          ))}
        {found.length === 0 && (
          <p>
            <output>{say('no_kinds')}</output>
          </p>
        )}
      </div>
    </section>
  );
});
