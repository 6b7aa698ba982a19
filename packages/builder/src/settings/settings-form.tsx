import {
  type Components,
  Form,
  type FormHandle,
  Frame,
  type FrameProps,
  type RootProps,
  useChoices,
  type WidgetProps,
} from '@formwork/react';
import type { Path } from '@formwork/spec';
import { createContext, type ReactNode, useContext, useMemo, useRef, useState } from 'react';
import { isSamePath } from '../edits/index.ts';
import { describe, explain } from '../state/explain.ts';
import { useBeforePaint, useEditorState, useTools } from '../state/context.ts';
import { isSameJson } from '../state/is-same-json.ts';
import { asText, type Setting } from './setting.ts';

const OwnerPath = createContext<Path>([]);
const boxOf = (path: Path, name: string): string => `${path.join()} ${name}`;

const Root = ({ rootProps: { className, onKeyDown }, children }: RootProps): ReactNode => (
  <div {...{ className, onKeyDown }}>{children}</div>
);

/** Shows why an edit was refused, or the mistake that the definition has in this property. */
function SettingFrame(props: FrameProps): ReactNode {
  const tools = useTools();
  const path = useContext(OwnerPath);
  const { name } = props.field;
  const refusal = useEditorState(({ typing }) => (typing?.box === boxOf(path, name) ? typing.refusal : undefined));
  const mistake = useEditorState(({ mistakes }) =>
    mistakes.get(path.join())?.find((one) => one.property === name && isSamePath(one.path, path)),
  );
  const text = refusal ? explain(tools, refusal) : mistake && describe(tools, mistake);
  // Every setting may be left as it is, so none is marked as required.
  const rootProps = { ...props.rootProps, 'data-required': undefined, 'data-field-type': undefined };
  return (
    <Frame
      {...props}
      rootProps={rootProps}
      error={props.error ?? (text ? { id: `${props.controlId}-error`, text } : undefined)}
    />
  );
}

function Segments(props: WidgetProps): ReactNode {
  const { options, selected, select } = useChoices(props);
  return (
    <div className="formwork-segments">
      {options.map(({ key, label }) => (
        <label key={key}>
          <input type="radio" name={props.control.id} checked={selected.includes(key)} onChange={() => select(key)} />
          {label}
        </label>
      ))}
    </div>
  );
}
Segments.layout = 'group' as const;

const COMPONENTS: Partial<Components> = { Root, Frame: SettingFrame, Actions: () => null };
const WIDGETS = { segments: Segments };

type Values = Record<string, unknown>;

function BoundForm({
  path,
  settings,
  definition,
}: {
  path: Path;
  settings: Setting[];
  definition: unknown;
}): ReactNode {
  const { editor, plugins, translator, source } = useTools();
  const form = useRef<FormHandle>(null);
  const [start] = useState(() => Object.fromEntries(settings.map(({ name, value }) => [name, value])));
  /** What the form last held, and what the definition last said. Missing while the form is being brought up to date. */
  const held = useRef<Values>(undefined);
  const said = useRef<Values>({ ...start });
  const typedIn = useEditorState(({ typing }) => typing?.box);
  const [fixed] = useState({ path, definition });

  useBeforePaint(() => {
    const handle = form.current;
    if (!handle) return;
    held.current = undefined;
    for (const { name, value } of settings) {
      if (typedIn === boxOf(path, name) || isSameJson(said.current[name], value)) continue;
      said.current[name] = value;
      handle.setValue([name], value);
    }
    held.current = handle.getValues();
  });

  function onChange(values: Values): void {
    const before = held.current;
    if (!before) return;
    held.current = values;
    for (const { name, edit, options, isCardLabel } of settings) {
      const change = isSameJson(values[name], before[name]) ? undefined : edit(values[name]);
      if (!change) continue;
      said.current[name] = values[name];
      editor.apply(change, {
        ...options,
        box: boxOf(path, name),
        label: isCardLabel ? asText(values[name]) : undefined,
      });
    }
  }

  const latest = useRef(onChange);
  useBeforePaint(() => {
    latest.current = onChange;
  });

  // One element for as long as it can be, so that a keystroke in another form does not render this one.
  return useMemo(
    () => (
      <OwnerPath.Provider value={fixed.path}>
        <Form
          ref={form}
          definition={fixed.definition}
          defaultValues={start}
          onChange={(values) => latest.current(values)}
          // The host's skin is for its forms, and not for the builder's own.
          plugins={plugins.map((plugin) =>
            plugin.components ? { types: plugin.types, messages: plugin.messages } : plugin,
          )}
          locale={translator.locale}
          source={source}
          components={COMPONENTS}
          widgets={WIDGETS}
        />
      </OwnerPath.Provider>
    ),
    [fixed, start, plugins, translator, source],
  );
}

/** A Formwork form whose answers are properties of the definition. Only a change by the author is written. */
export function SettingsForm({ path, settings }: { path: Path; settings: (Setting | false | undefined)[] }): ReactNode {
  const shown = settings.filter((setting): setting is Setting => Boolean(setting));
  const definition = shown.map(({ name, field }) => ({ ...field, name }));
  // A form with other fields starts afresh, so that what it carries over is not taken for an edit.
  const key = JSON.stringify([path, definition]);
  return shown.length > 0 && <BoundForm key={key} path={path} settings={shown} definition={definition} />;
}
