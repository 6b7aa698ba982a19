import { headersOf, JSON_TYPE, type Route, statusesOf } from '../http/route.ts';
import { ERROR } from '../http/schemas.ts';
import { permissionNote } from './about.ts';

const STYLE = `
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
  main { max-width: 52rem; margin: 2rem auto; padding: 0 1rem }
  article { padding: .25rem 0 1rem; border-top: 1px solid #8885 }
  h3 { margin: .75rem 0 .25rem; font: 600 1rem ui-monospace, monospace; overflow-wrap: anywhere }
  h3 span { padding: .125rem .5rem; border-radius: .25rem; background: #4a78ff33 }
  p, dl { margin: .25rem 0 } dt { font-family: ui-monospace, monospace } dd { margin: 0 0 .25rem 1.5rem }
  summary { padding: .25rem 0; cursor: pointer }
  pre { margin: 0; padding: .75rem; border-radius: .5rem; background: #8882; white-space: pre-wrap }`;

const escape = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const schema = (title: string, content: object | undefined): string =>
  content
    ? `<details><summary>${escape(title)}</summary><pre>${escape(JSON.stringify(content, null, 2))}</pre></details>`
    : '';

function article(route: Route): string {
  const { produces = [JSON_TYPE] } = route;
  const statuses = statusesOf(route);
  const parameters = Object.entries({ ...route.query, ...headersOf(route) }).map(
    ([name, { description }]) => `<dt>${escape(name)}</dt><dd>${escape(description)}</dd>`,
  );
  return `<article id="${route.id}">
    <h3><span>${route.method}</span> /v1${escape(route.path)}</h3>
    <p>${escape(route.summary)}. ${escape(permissionNote(route))}</p>
    ${parameters.length > 0 ? `<dl>${parameters.join('')}</dl>` : ''}
    ${schema('Body', route.input)}${schema(`Answer: ${statuses.join(' or ')}, as ${produces.join(', ')}`, route.output)}
  </article>`;
}

/** One page, with no script and nothing from elsewhere. */
export function docsPage(routes: readonly Route[], version: string): string {
  const sections = Array.from(
    Map.groupBy(routes, ({ tag }) => tag),
    ([tag, declared]) => `<h2>${escape(tag)}</h2>${declared.map(article).join('')}`,
  );
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Formwork API</title><style>${STYLE}</style>
<main><h1>Formwork API ${escape(version)}</h1>
<p>Sign in with Hawk, <code>Basic id:key</code> or <code>Bearer token</code>.
This page is also <a href="openapi.json">OpenAPI</a> and <a href="spore">SPORE</a>.</p>
${schema('Every error has this shape', ERROR)}${sections.join('')}</main></html>`;
}
