import { defaultComponents, type Plugin } from '@formwork/react';
import { createTranslator, type Source } from '@formwork/spec';
import { type CSSProperties, type KeyboardEvent, type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { en } from './messages/en.ts';
import { redo, undo } from './state/commands.ts';
import { type Tools, ToolsContext, useBeforePaint } from './state/context.ts';
import { useEditor } from './state/use-editor.ts';
import { useSame } from './state/use-same.ts';
import { Workspace } from './views/workspace.tsx';

export interface BuilderProps<Definition = unknown> {
  /** A Walls or Daybed definition. Without one, the form starts empty. */
  value: Definition;
  /** Gets the whole definition after each edit. It shares with the last whatever the edit left alone. */
  onChange(this: void, definition: Edited<Definition>): void;
  /** The form's plugins: types, widgets, a skin and languages. */
  plugins?: readonly Plugin[];
  /** The language of the builder's own words, and of the texts that it shows. */
  locale?: string;
  /** For relations and remote choices, as on `<Form>`. */
  source?: Source;
  className?: string;
  style?: CSSProperties;
}

/** Text is read, and comes back as an object. */
type Edited<Definition> = Definition extends string | null | undefined ? object : Definition;

const RIGHT_TO_LEFT = /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?!-Latn)(?:-|$)/;

function onKeyDown(tools: Tools, event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  // Enter in a box would submit a form that the host has put around the builder.
  if (event.key === 'Enter' && target instanceof HTMLInputElement && !event.currentTarget.contains(target.form)) {
    event.preventDefault();
  }
  if (!(event.ctrlKey || event.metaKey) || event.altKey || target.closest('[data-own-undo]')) return;
  // A keyboard with no Latin letters still has the keys.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
  if (letter !== 'z' && letter !== 'y') return;
  event.preventDefault();
  event.stopPropagation();
  (letter === 'y' || event.shiftKey ? redo : undo)(tools);
}

/** Edits a definition by eye. */
export function Builder<Definition>(props: BuilderProps<Definition>): ReactNode {
  const { value, onChange, locale, className, style } = props;
  const plugins = useSame(props.plugins ?? []);
  const source = useSame(props.source);
  const editor = useEditor(value, onChange, plugins);
  const announcer = useRef<HTMLDivElement>(null);
  const [pageDirection, setPageDirection] = useState<'ltr' | 'rtl'>('ltr');

  const announce = useCallback((text: string) => {
    // Screen readers skip a message that is the same as the last.
    announcer.current?.replaceChildren(announcer.current.textContent === text ? `${text}\u00A0` : text);
  }, []);

  const translator = useMemo(() => createTranslator(locale, [{ messages: { en } }, ...plugins]), [locale, plugins]);
  const dir = RIGHT_TO_LEFT.test(translator.locale) ? 'rtl' : undefined;
  const tools = useMemo(
    (): Tools => ({
      editor,
      plugins,
      source,
      translator,
      direction: dir ?? pageDirection,
      say: (code, params) => translator.message(`builder_${code}`, params),
      announce,
    }),
    [editor, plugins, source, translator, dir, pageDirection, announce],
  );

  useBeforePaint(() => {
    const marked = announcer.current?.parentElement?.parentElement?.closest('[dir]');
    setPageDirection(marked?.getAttribute('dir') === 'rtl' ? 'rtl' : 'ltr');
  });

  const rootProps = {
    className: ['formwork formwork-builder', className].filter(Boolean).join(' '),
    style,
    dir,
    lang: locale && translator.locale,
    // A click on nothing in particular leaves the keys with the builder.
    tabIndex: -1,
    onKeyDown: (event: KeyboardEvent) => onKeyDown(tools, event),
    onBlur: () => editor.endTyping(),
  };
  return (
    <ToolsContext.Provider value={tools}>
      <defaultComponents.Root as="div" rootProps={rootProps}>
        <Workspace />
        <div ref={announcer} className="formwork-unseen" aria-live="polite" data-announcer />
      </defaultComponents.Root>
    </ToolsContext.Provider>
  );
}
