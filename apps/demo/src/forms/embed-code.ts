import { sparql } from '@formwork/sparql';
import type { FormSpec } from '@formwork/spec';
import { fieldPaths } from '@formwork/spec/inspect';

const quoted = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

/** Two lines of HTML that show a published form on any page, and send its answers. */
export const elementCode = (url: string, model: string): string =>
  `<script type="module" src="${url}/element/formwork-element.js"></script>
<formwork-form src="${url}/v1/models/${encodeURIComponent(model)}"></formwork-form>
`;

/** A React module that shows a published form and sends its answers, with no more than this form needs. */
export function embedCode(url: string, model: string, spec: FormSpec): string {
  const fields = fieldPaths(spec).flatMap(({ item }) => (item.kind === 'value' ? item : []));
  const isSchema = spec.style === 'json-schema';
  const plugins = [
    fields.some(({ fieldType }) => fieldType.geometry) && 'maps',
    fields.some(({ type }) => Object.hasOwn(sparql().widgets ?? {}, type)) && 'sparql',
  ].filter((name) => name !== false);
  // An embedded model may take files too.
  const takesFiles =
    fields.some(({ fieldType }) => fieldType.files !== undefined) || spec.references.some(({ pending }) => pending);

  const lines = [
    `import { createClient } from '@formwork/client';`,
    isSchema && `import { fromJsonSchema } from '@formwork/json-schema';`,
    `import { Form } from '@formwork/react';`,
    ...plugins.map((name) => `import { ${name} } from '@formwork/${name === 'maps' ? 'maps/react-leaflet' : name}';`),
    `import { useEffect, useState } from 'react';`,
    `import '@formwork/react/styles.css';`,
    ``,
    `const client = createClient({ url: ${quoted(url)} });`,
    `const model = ${quoted(model)};`,
    plugins.length > 0 && `const plugins = [${plugins.map((name) => `${name}()`).join(', ')}];`,
    spec.references.length > 0 && `const source = client.sourceFor(model);`,
    ``,
    `export function EmbeddedForm() {`,
    `  const [definition, setDefinition] = useState<unknown>();`,
    `  const [note, setNote] = useState('');`,
    `  useEffect(() => {`,
    `    client.getDefinition(model).then(`,
    `      ({ value }) => setDefinition(${isSchema ? 'fromJsonSchema(value)' : 'value'}),`,
    `      () => setNote('The form could not be loaded.'),`,
    `    );`,
    `  }, []);`,
    `  if (note || !definition) return <p role="status">{note}</p>;`,
    `  return (`,
    `    <Form`,
    `      definition={definition}`,
    plugins.length > 0 && `      plugins={plugins}`,
    spec.references.length > 0 && `      source={source}`,
    takesFiles && `      files={client.files(model)}`,
    `      onSubmit={async (values) => {`,
    `        await client.createRecord(model, values);`,
    `        setNote('Thank you.');`,
    `      }}`,
    `    />`,
    `  );`,
    `}`,
  ];
  return `${lines.filter((line) => line !== false).join('\n')}\n`;
}
