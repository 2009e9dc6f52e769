import type { Context } from '@remise/service';

export interface Entry {
  readonly id: string;
  readonly title: string;
  readonly updatedAt: string;
  readonly html: string;
}

export const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** An Atom feed (RFC 4287) whose entries lead to a public page. */
export function atomOf(
  { club }: Context,
  links: { page: string; self: string },
  entries: readonly Entry[],
): Buffer {
  const updated =
    entries
      .map(({ updatedAt }) => updatedAt)
      .sort()
      .at(-1) ?? new Date().toISOString();
  const body = entries.map(
    ({ id, title, updatedAt, html }) => `
  <entry>
    <id>urn:uuid:${id}</id>
    <title>${escaped(title)}</title>
    <updated>${updatedAt}</updated>
    <link href="${escaped(links.page)}#${id}"/>
    <content type="html">${escaped(html)}</content>
  </entry>`,
  );
  return Buffer.from(`<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${club.language}">
  <id>${escaped(links.self)}</id>
  <title>${escaped(club.name)}</title>
  <author><name>${escaped(club.name)}</name></author>
  <updated>${updated}</updated>
  <link href="${escaped(links.page)}"/>
  <link rel="self" href="${escaped(links.self)}"/>${body.join('')}
</feed>
`);
}
