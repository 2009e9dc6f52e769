import MarkdownIt from 'markdown-it';

// HTML stays text, links to scripts are refused, and no picture is fetched from elsewhere.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image');

/** Ten times the longest text. Only a link that is repeated by reference, or a sparse table, gets there. */
export const MAX_HTML_LENGTH = 100_000;

export const fitsAsHtml = (body: string): boolean =>
  markdown.render(body).length <= MAX_HTML_LENGTH;

/** A post's own title is its first heading, so those in its text come below. A stored text that is too large is shown as typed. */
export function htmlOf(body: string): string {
  const html = markdown.render(body);
  return html.length > MAX_HTML_LENGTH
    ? `<p>${markdown.utils.escapeHtml(body).replaceAll('\n', '<br>')}</p>`
    : html.replace(/<(\/?)h[1-6]>/g, '<$1h3>');
}
