import type { Content } from 'pdfmake/interfaces';
import type { Fonts } from './fonts';

type Node = Record<string, unknown>;

/** The keys under which a node of pdfmake holds other nodes. */
const HOLDERS = ['stack', 'columns', 'ul', 'ol', 'table', 'body'];

/** pdfmake drops the style of a piece of text that is itself made of pieces, so all become flat. */
function pieces(text: unknown, fonts: Fonts, style: Node = {}): Node[] {
  if (Array.isArray(text)) return text.flatMap((piece) => pieces(piece, fonts, style));
  if (typeof text === 'object' && text !== null) {
    const { text: inner, ...own } = text as Node;
    return pieces(inner, fonts, { ...style, ...own });
  }
  return fonts.runs(String(text ?? '')).map((run) => ({ ...style, ...run }));
}

function textOf(text: unknown, fonts: Fonts): unknown {
  const all = pieces(text, fonts);
  const [only] = all;
  return all.length === 1 && only && Object.keys(only).length === 1 ? only['text'] : all;
}

/** pdfmake writes into what it lays out. */
const copyOf = (value: unknown): unknown => (Array.isArray(value) ? structuredClone(value) : value);

function set(node: unknown, fonts: Fonts): unknown {
  if (typeof node === 'string') return { text: textOf(node, fonts) };
  if (Array.isArray(node)) return node.map((child) => set(child, fonts));
  if (typeof node !== 'object' || node === null) return node;
  const entries = Object.entries(node).map(([key, value]) => {
    if (key === 'text') return [key, textOf(value, fonts)];
    return [key, HOLDERS.includes(key) ? set(value, fonts) : copyOf(value)];
  });
  return Object.fromEntries(entries);
}

/** A copy of the content in which each character stands in a font that has it. */
export function typeset(content: Content, fonts: Fonts): Content {
  return set(content, fonts) as Content;
}
