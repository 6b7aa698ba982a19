import type { Advisor } from '../advice/advisor.ts';
import { getOwn } from '../json/value.ts';
import { withStandardSchema } from '../schema/standard-schema.ts';
import type { FormSpec, ParseOptions } from '../spec.ts';
import type { ObjectField, Scope } from '../tree.ts';
import { DefinitionError } from './error.ts';
import { checkExtent } from './extent.ts';
import { foldEndlessFields } from './folding.ts';
import { Properties } from './properties.ts';
import { readDefaults } from './read-default.ts';
import { readDocument } from './read-document.ts';
import { hasLiveText, readLogic } from './read-logic.ts';
import { createScope, Session } from './session.ts';

function findModel({ models }: ParseOptions, id: string): unknown {
  if (!models) return null;
  return typeof models === 'function' ? models(id) : getOwn(models, id);
}

function readModels(session: Session, options: ParseOptions): void {
  // Reading a model may name further ones, which join the map and so this loop.
  for (const [id, { scope, path }] of session.models) {
    const definition = findModel(options, id);
    if (definition === undefined) session.refuse(path, 'unknown_model', `There is no model “${id}”`);
    else if (definition !== null) readDocument(definition, path.slice(0, 32), scope, session);
    scope.pending = definition === undefined || definition === null;
  }
  for (const reference of session.references) {
    reference.pending = session.models.get(reference.model)?.scope.pending ?? false;
  }
}

export function rootOf(scope: Scope, markdown: boolean | undefined): ObjectField {
  const unset = { hint: undefined, placeholder: undefined, autocomplete: undefined, widget: undefined };
  const plain = { required: false, readOnly: false, default: undefined, model: undefined, folded: false };
  return {
    kind: 'object',
    type: 'form',
    name: '',
    label: '',
    properties: {},
    implied: true,
    logic: undefined,
    scope,
    markdown,
    ...unset,
    ...plain,
  };
}

/** `parseDefinition`, with only such warnings and suggestions as its `advisor` gives. */
export function readSpec(input: unknown, options: ParseOptions, advisor?: Advisor): FormSpec<unknown> {
  const plugins = options.plugins ?? [];
  const session = new Session(options, advisor);
  const scope = createScope();
  const { markdown, ...about } = readDocument(input, [], scope, session);
  const root = rootOf(scope, markdown);

  const reader = new Properties({ title: about.title, description: about.description }, [], session);
  if (hasLiveText(root, reader)) session.logic.push({ field: root, reader, around: { scope, outer: undefined } });

  readModels(session, options);
  foldEndlessFields(
    scope,
    Array.from(session.models.values(), (model) => model.scope),
  );
  checkExtent(root, session);
  readDefaults(session, plugins);
  readLogic(session);
  if (session.issues.length > 0) throw new DefinitionError(session.issues);

  const { references, warnings, limits } = session;
  const extend = (more: ParseOptions): FormSpec =>
    readSpec(
      input,
      {
        plugins: [...plugins, ...(more.plugins ?? [])],
        limits: { ...limits, ...more.limits },
        models: more.models ? (id) => findModel(options, id) ?? findModel(more, id) : options.models,
      },
      advisor,
    );
  const hasRules = session.logic.length > 0;
  return withStandardSchema({
    ...about,
    root,
    hasRules,
    references,
    warnings,
    plugins,
    limits,
    extend,
    origin: [input, options],
  });
}
