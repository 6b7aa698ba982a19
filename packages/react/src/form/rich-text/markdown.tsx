// A small part of Markdown, to React elements. There is no way to write HTML, so there is nothing to sanitise.
import { createElement, Fragment, type ReactNode } from 'react';

/** Two noncharacters around an index stand for a live value, so that an answer is never read as Markdown. */
const SLOT = /\uFDEE(\d+)\uFDEF/g;

const INLINE = new RegExp(
  [
    /\\(?<escaped>[!-/:-@[-`{-~])/,
    /`(?<code>[^`]+)`/,
    /\[(?<words>(?:\\.|[^[\]\\])*)\]\((?<address>(?:[^()]|\([^()]*\))*)\)/,
    /(?<stars>\*{1,3})(?![\s*])(?<starred>(?:\\.|\*\*[^*]+\*\*|\*[^*\s][^*]*\*|[^*\\])+?)(?<!\s)\k<stars>(?!\*)/,
    /(?<![\p{L}\p{N}])(?<lines>_{1,3})(?![\s_])(?<lined>(?:\\.|[^_\\])+)(?<!\s)\k<lines>(?![\p{L}\p{N}])/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);
const LIST_ITEM = /^ {0,8}(?:[*+-]|(\d{1,9})[.)]) +(.*)/;

const join = (nodes: ReactNode[]): ReactNode => createElement(Fragment, null, ...nodes);

function link(href: string, words: ReactNode): ReactNode {
  // A browser skips spaces and control characters as it reads a scheme, so all before a colon counts as one.
  const scheme = /^([^/?#]*):/.exec(href)?.[1]?.toLowerCase();
  if (!href || (scheme !== undefined && !['http', 'https', 'mailto', 'tel'].includes(scheme))) return words;
  // Leaving the page would lose what has been entered.
  const staysHere = href.startsWith('#') || scheme === 'mailto' || scheme === 'tel';
  return (
    <a href={href} {...(!staysHere && { target: '_blank', rel: 'noreferrer' })}>
      {words}
    </a>
  );
}

/** A value is one part of an address, unless the address begins with one that is a site's. */
const fillAddress = (address: string, codes: readonly string[]): string =>
  address.replace(SLOT, (_, at: string, place: number) => {
    const code = codes[Number(at)]?.toWellFormed() ?? '';
    if (place > 0 || !/^(?:https?:\/\/|www\.)/i.test(code)) return encodeURIComponent(code);
    return code.replace(/^www\./i, 'https://$&');
  });

function inline(text: string, values: readonly string[], codes: readonly string[]): ReactNode {
  const plain = (words: string): ReactNode =>
    join(words.split(SLOT).map((part, at) => (at % 2 === 0 ? part : <bdi key={at}>{values[Number(part)]}</bdi>)));
  const nodes: ReactNode[] = [];
  let end = 0;
  for (const { 0: whole, index, groups = {} } of text.matchAll(INLINE)) {
    const { escaped, code, words, address = '', stars, starred, lines, lined } = groups;
    nodes.push(plain(text.slice(end, index)));
    end = index + whole.length;
    if (escaped) nodes.push(escaped);
    else if (code) nodes.push(<code>{plain(code)}</code>);
    else if (words === undefined) {
      const strength = (stars ?? lines ?? '').length;
      const inside = inline(starred ?? lined ?? '', values, codes);
      const slanted = strength === 2 ? inside : <em>{inside}</em>;
      nodes.push(strength === 1 ? slanted : <strong>{slanted}</strong>);
    } else {
      const href = fillAddress(address.trim().replace(/\s+"[^"]*"$/, ''), codes);
      nodes.push(link(href, inline(words, values, codes)));
    }
  }
  return join([...nodes, plain(text.slice(end))]);
}

interface Block {
  kind: 'paragraph' | 'bullets' | 'numbers';
  /** A paragraph has one. */
  items: { text: string; number?: string }[];
}

function blocksOf(markdown: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  // "1. Your name" is a label, and no list.
  const lines = markdown.trim().split(/\r?\n/);
  for (const line of lines) {
    const [, number, text] = (lines.length > 1 && LIST_ITEM.exec(line)) || [];
    const last = open?.items.at(-1);
    if (!line.trim()) open = undefined;
    else if (text === undefined && last) last.text += `\n${line.trim()}`;
    else {
      const kind = text === undefined ? 'paragraph' : number ? 'numbers' : 'bullets';
      if (open?.kind !== kind) blocks.push((open = { kind, items: [] }));
      open.items.push({ text: text ?? line, number });
    }
  }
  return blocks;
}

/* oxlint-disable jsx-a11y/prefer-tag-over-role -- it stands in labels and paragraphs, which cannot hold a <p> or a <ul> */
/** `parts` has Markdown at its even places, and plain text at its odd ones. `codes` has the values for addresses. */
export function renderMarkdown(parts: readonly string[], codes = parts): ReactNode {
  const blocks = blocksOf(parts.map((part, at) => (at % 2 === 0 ? part : `\uFDEE${at}\uFDEF`)).join(''));
  const drawn = blocks.map(({ kind, items }, block) => {
    const first = inline(items[0]?.text ?? '', parts, codes);
    if (kind === 'paragraph') {
      // The mark of a required field goes on the same line as a label that is one paragraph.
      return blocks.length === 1 ? (
        first
      ) : (
        <span key={block} data-block="paragraph">
          {first}
        </span>
      );
    }
    return (
      <span key={block} role="list" data-block={kind}>
        {items.map(({ text, number }, item) => (
          <span key={item} role="listitem" data-number={number}>
            {inline(text, parts, codes)}
          </span>
        ))}
      </span>
    );
  });
  return <span className="formwork-rich">{join(drawn)}</span>;
}
