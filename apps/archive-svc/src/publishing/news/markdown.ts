import MarkdownIt from 'markdown-it';

// HTML stays text, links to scripts are refused, and no picture is fetched from elsewhere.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image');

/** A post's own title is its first heading, so those in its text come below. */
export function htmlOf(body: string): string {
  return markdown.render(body).replace(/<(\/?)h[1-6]>/g, '<$1h3>');
}
