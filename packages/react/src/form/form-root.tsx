import { type ReactNode, type RefObject, type SyntheticEvent, useCallback, useId, useMemo, useRef } from 'react';
import type { RootProps } from '../components.ts';
import { FormContext, type FormContextValue } from '../hooks/context.ts';
import { useLayoutEffect } from '../hooks/use-layout-effect.ts';
import type { FormStore } from '../state/store.ts';
import type { CommonProps } from './props.ts';
import { useAfterClick } from './browser/use-after-click.ts';
import { useBrowserFeatures } from './browser/use-browser-features.ts';
import { useListEscape } from './browser/use-list-escape.ts';
import { extras } from './extras/on-demand.ts';
import { useKeptFocus } from './focus/use-kept-focus.ts';
import { useLook } from './setup/use-look.ts';
import { usePageReader } from './browser/use-page-reader.ts';
import type { Ready, ViewProps } from './setup/use-read-definition.tsx';
import { languageAttributes } from './setup/use-translator.ts';
import { useWarnings } from './setup/use-warnings.ts';
import { WaitingNotice } from './notices/waiting-notice.tsx';

interface Props extends ViewProps<CommonProps>, Ready, RootProps {
  store: FormStore;
  disabled: boolean;
  /** Set to an element inside the form, whatever its parts are. */
  anchor: RefObject<HTMLDivElement | null>;
}

/** The outermost element, and all that the fields inside it share. */
export function FormRoot(props: Props): ReactNode {
  const { given, store, translator, source, retryModels, disabled, anchor } = props;
  const { asyncChecks, files, readOnly = false } = given;
  const look = useLook(props.skin, given, store.justEdited?.id);
  const afterClick = useAfterClick();
  const anchorId = useId();
  const reader = usePageReader(store, anchor, anchorId);
  const onKeyDown = useListEscape(anchor);
  const lastSaid = useRef('');
  const announce = useCallback(
    (text: string) => {
      // Screen readers skip a message that is the same as the last.
      lastSaid.current = lastSaid.current === text ? `${text}\u00A0` : text;
      anchor.current?.replaceChildren(lastSaid.current);
    },
    [anchor],
  );
  const findElement = useCallback(
    (id: string) => (anchor.current?.getRootNode() as Partial<Document> | undefined)?.getElementById?.(id) ?? null,
    [anchor],
  );

  useWarnings(store.spec, given, look.widgets);
  useKeptFocus(anchor, look, disabled);
  useBrowserFeatures(anchor, look.components.Root);
  useLayoutEffect(
    () => store.configure({ translator, source, asyncChecks, files }),
    [store, translator, source, asyncChecks, files],
  );

  const context = useMemo(
    (): FormContextValue => ({
      ...translator,
      ...look,
      ...extras,
      store,
      source,
      readOnly,
      disabled,
      retryModels,
      announce,
      afterClick,
      findElement,
      loadingParts: reader,
    }),
    [translator, look, store, source, readOnly, disabled, retryModels, announce, afterClick, findElement, reader],
  );
  const { lang, dir } = languageAttributes(given.locale, translator);
  const rootProps = {
    ...props.rootProps,
    onKeyDown,
    onInputCapture: ({ target }: SyntheticEvent) => reader.forget(target),
    lang,
    dir: props.rootProps.dir ?? dir,
    'data-document': readOnly ? '' : undefined,
    'data-disabled': disabled ? '' : undefined,
  };
  const { Root } = look.components;
  return (
    <FormContext.Provider value={context}>
      <Root as={props.as} rootProps={rootProps}>
        {props.children}
        <WaitingNotice />
        <div ref={anchor} id={anchorId} className="formwork-unseen" aria-live="polite" />
      </Root>
    </FormContext.Provider>
  );
}
