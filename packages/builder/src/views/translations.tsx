import { memo, type ReactNode, useState } from 'react';
import { languagesOf, missingTexts, setText, type TextEntry, textIn, textsOf } from '../edits/index.ts';
import { sayIfKnown } from '../state/kinds.ts';
import { Icon } from '../icons/icon.tsx';
import { Menu } from '../parts/menu.tsx';
import { TextBox } from '../parts/text-box.tsx';
import { changed, titleOf } from '../state/commands.ts';
import { type Tools, useEditorState, useTools } from '../state/context.ts';
import { languageName } from './language-name.ts';

const OFFERED =
  'ar bg bn ca cs cy da de el en es et eu fa fi fil fr ga he hi hr hu id is it ja ko lt lv ms nb nl pl pt pt-BR ro ru sk sl sq sr sv sw ta th tr uk ur vi zh zh-Hant';

function partOf(tools: Tools, { path, property }: TextEntry): string {
  const number = Number(path.at(-2)) + 1;
  if (property === 'choices') return tools.say('choice_number', { number });
  if (property === 'rows') return tools.say('row_number', { number });
  if (property === 'checks' || property === 'messages') return tools.say('check_message');
  return sayIfKnown(tools, property) ?? sayIfKnown(tools, `setting_${property}`) ?? property;
}

interface RowProps {
  entry: TextEntry;
  owner: string;
  /** The first is the one that plain text is in. */
  languages: readonly string[];
  names: readonly string[];
}

const Row = memo(
  function Row({ entry, owner, languages, names }: RowProps) {
    const tools = useTools();
    const [base = 'en'] = languages;
    const part = partOf(tools, entry);
    return (
      <tr>
        <th scope="row">
          {owner}
          <small>{part}</small>
        </th>
        {languages.map((language, column) => {
          const value = textIn(entry.text, language, base);
          return (
            <td key={language}>
              <TextBox
                isMultiline
                dir="auto"
                aria-label={`${owner}, ${part}, ${names[column]}`}
                placeholder={tools.say('missing')}
                data-missing={value === undefined ? '' : undefined}
                value={value ?? ''}
                // A text that had no other language would go, and its row with it.
                edit={(next) => (definition) =>
                  changed(
                    next || language !== base ? setText(definition, entry.path, next, language, base) : definition,
                    [],
                  )
                }
              />
            </td>
          );
        })}
      </tr>
    );
  },
  (a, b) => a.entry.text === b.entry.text && a.owner === b.owner && a.names.join() === b.names.join(),
);

export default function Translations(): ReactNode {
  const tools = useTools();
  const { say, plugins, translator } = tools;
  const definition = useEditorState((state) => state.definition);
  const texts = textsOf(definition, plugins);
  const written = languagesOf(texts);
  const [base, setBase] = useState(written[0] ?? translator.locale.split('-')[0] ?? 'en');
  /** The columns so far, which stay even while they are empty. */
  const [added, setAdded] = useState(written);
  /** The rows that had a gap when the filter was set. One must not vanish at its first letter. */
  const [only, setOnly] = useState<ReadonlySet<string>>();

  const languages = [...new Set([base, ...added, ...written])];
  const nameOf = (tag: string): string => languageName(tag, translator.locale);
  const names = languages.map(nameOf);
  const missing = languages.map((language) => missingTexts(texts, language, base));
  const [offered] = useState(() =>
    OFFERED.split(' ')
      .map((tag) => [tag, nameOf(tag)] as const)
      .toSorted((a, b) => a[1].localeCompare(b[1], translator.locale)),
  );
  const options = (except: string[]): ReactNode =>
    offered
      .filter(([tag]) => !except.includes(tag))
      .map(([tag, name]) => (
        <option key={tag} value={tag}>
          {name}
        </option>
      ));

  if (texts.length === 0) {
    return (
      <div className="formwork-builder-message">
        <Icon name="note" />
        <p>{say('no_texts')}</p>
      </div>
    );
  }
  return (
    <div className="formwork-builder-page formwork-builder-dense">
      <div className="formwork-builder-options">
        {written.length === 0 && (
          <label>
            {say('written_in')}
            <select className="formwork-input" value={base} onChange={(event) => setBase(event.target.value)}>
              <option value={base}>{nameOf(base)}</option>
              {options([base])}
            </select>
          </label>
        )}
        <Menu
          isOpenAtFirst={false}
          trigger={
            <button type="button" className="formwork-button" data-action="add">
              {say('add_language')}
            </button>
          }
          items={offered
            .filter(([tag]) => !languages.includes(tag))
            .map(([tag, label]) => ({ label, onSelect: () => setAdded([...added, tag]) }))}
        />
        <label data-end>
          <input
            type="checkbox"
            className="formwork-check"
            checked={only !== undefined}
            onChange={({ target }) =>
              setOnly(target.checked ? new Set(missing.flat().map(({ path }) => path.join())) : undefined)
            }
          />
          {say('only_missing')}
        </label>
      </div>
      <table className="formwork-builder-table" aria-label={say('translations')}>
        <thead>
          <tr>
            <th scope="col">{say('field')}</th>
            {missing.map(({ length: count }, column) => (
              <th key={languages[column]} scope="col">
                {names[column]}{' '}
                <span className="formwork-builder-badge" data-tone={count > 0 ? 'warning' : undefined}>
                  {count > 0 ? say('missing_count', { count }) : say('complete')}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {texts
            .filter(({ path }) => only?.has(path.join()) ?? true)
            .map((entry) => (
              <Row
                key={entry.path.join()}
                entry={entry}
                owner={entry.field ? titleOf(tools, entry.field) : say('form')}
                languages={languages}
                names={names}
              />
            ))}
        </tbody>
      </table>
    </div>
  );
}
