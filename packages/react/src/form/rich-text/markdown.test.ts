import { markdownToText } from '@formwork/spec/internal';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { renderMarkdown } from './markdown.tsx';

const html = (...parts) =>
  renderToStaticMarkup(renderMarkdown(parts))
    .replace(/^<span[^>]*>|<\/span>$/g, '')
    .replaceAll(' target="_blank" rel="noreferrer"', '');

test.each([
  ['**a** *b* _c_ __d__', '<strong>a</strong> <em>b</em> <em>c</em> <strong>d</strong>'],
  ['***a***', '<strong><em>a</em></strong>'],
  ['**a *b* c**', '<strong>a <em>b</em> c</strong>'],
  ['*a **b** c*', '<em>a <strong>b</strong> c</em>'],
  ['`**a**`', '<code>**a**</code>'],
  [String.raw`\*a\*`, '*a*'],
  ['snake_case_name, 2 * 3 * 4', 'snake_case_name, 2 * 3 * 4'],
  ['1. Your *name*', '1. Your <em>name</em>'],
  ['[**a**](https://example.org/a_(b))', '<a href="https://example.org/a_(b)"><strong>a</strong></a>'],
  ['[a](/terms) [b](tel:+123)', '<a href="/terms">a</a> <a href="tel:+123">b</a>'],
])('%s is drawn, with the words that messages give it', (markdown, expected) => {
  expect(html(markdown)).toBe(expected);
  expect(expected.replace(/<[^>]*>/g, '')).toBe(markdownToText(markdown));
});

test.each(['javascript:alert(1)', ' JaVa\tScript:alert(1)', '\u0001javascript:x', 'data:text/html,x', 'vbscript:x'])(
  '%j is no link',
  (address) => expect(html(`[a](${address})`)).toBe('a'),
);

test('HTML shows as text', () => {
  expect(html('<img src=x onerror=y>')).toBe('&lt;img src=x onerror=y&gt;');
});

test('an answer is never Markdown, and cannot change what a link is', () => {
  expect(html('**', '*a* \uFDEE0\uFDEF', '**')).toBe('<strong><bdi>*a* \uFDEE0\uFDEF</bdi></strong>');
  expect(html('[a](', 'javascript:x', ')')).toBe('<a href="javascript%3Ax">a</a>');
  expect(html('[a](', 'javascript', ':x)')).toBe('a');
});

test('paragraphs and lists', () => {
  expect(html('a\n\n- b\n- c\n\n3. d')).toBe(
    '<span data-block="paragraph">a</span>' +
      '<span role="list" data-block="bullets"><span role="listitem">b</span><span role="listitem">c</span></span>' +
      '<span role="list" data-block="numbers"><span role="listitem" data-number="3">d</span></span>',
  );
});
