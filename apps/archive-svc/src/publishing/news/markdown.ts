import MarkdownIt, { type StateBlock } from 'markdown-it';

// HTML stays text, links to scripts are refused, and no picture is fetched from elsewhere.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image');

/** Ten times the longest text. Only a link that is repeated by reference, or a sparse table, gets there. */
export const MAX_HTML_LENGTH = 100_000;

/** Only tables have so many. A cell is three tokens and ten characters, so such a text is too large. */
const MAX_TOKENS = MAX_HTML_LENGTH / 3;

class TooManyTokens extends Error {}

// A few sparse tables would take seconds to build, on the thread that serves every club.
markdown.block.State = class extends markdown.block.State {
  override push(...token: Parameters<StateBlock['push']>): ReturnType<StateBlock['push']> {
    if (this.tokens.length > MAX_TOKENS) throw new TooManyTokens();
    return super.push(...token);
  }
};

/** Nothing if it would be too large. */
function rendered(body: string): string | undefined {
  try {
    const html = markdown.render(body);
    return html.length > MAX_HTML_LENGTH ? undefined : html;
  } catch (error) {
    if (error instanceof TooManyTokens) return undefined;
    throw error;
  }
}

export const fitsAsHtml = (body: string): boolean => rendered(body) !== undefined;

/** A post's own title is its first heading, so those in its text come below. A stored text that is too large is shown as typed. */
export function htmlOf(body: string): string {
  const html = rendered(body);
  return html === undefined
    ? `<p>${markdown.utils.escapeHtml(body).replaceAll('\n', '<br>')}</p>`
    : html.replace(/<(\/?)h[1-6]>/g, '<$1h3>');
}
