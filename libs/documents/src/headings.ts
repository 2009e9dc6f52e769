import { createRequire } from 'node:module';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';

/** A heading needs this much room, in points: for itself, a table's head and its first row. */
const ROOM = 75;
/** pdfmake lays the whole paper out again for each break that it is asked for afterwards. */
const MAX_RECONSIDERED = 30;

interface Builder {
  readonly writer: {
    readonly transactionLevel: number;
    context(): { readonly availableHeight: number; readonly snapshots: unknown[] };
    moveToNextPage(): void;
  };
  processNode(node: { headlineLevel?: number; pageBreak?: string }, ...rest: unknown[]): void;
  keepsHeadings?: boolean;
}

/** Moves a heading at the foot of a page to the next, as it is laid out. pdfmake has no setting for this. */
export function keepHeadingsOffTheFoot(): void {
  const load = createRequire(require.resolve('pdfmake'));
  const builder = (load('./LayoutBuilder') as { default: { prototype: Builder } }).default
    .prototype;
  if (builder.keepsHeadings) return;
  const process = builder.processNode;
  builder.processNode = function (this: Builder, node, ...rest): void {
    if (node.headlineLevel && !node.pageBreak) {
      const { availableHeight, snapshots } = this.writer.context();
      // Not within columns, or a block that is kept together anyway.
      const isInFlow = this.writer.transactionLevel === 0 && snapshots.length === 0;
      if (isInFlow && availableHeight < ROOM) this.writer.moveToNextPage();
    }
    process.call(this, node, ...rest);
  };
  builder.keepsHeadings = true;
}

function headingsIn(content: unknown): number {
  if (Array.isArray(content))
    return content.reduce<number>((sum, part) => sum + headingsIn(part), 0);
  const { headlineLevel, stack } = (content ?? {}) as { headlineLevel?: number; stack?: unknown };
  return headlineLevel ? 1 : stack ? headingsIn(stack) : 0;
}

/** In a paper with few headings, one also follows a tall block that has moved to the next page. */
export function breakBeforeLoneHeadings(content: Content): TDocumentDefinitions['pageBreakBefore'] {
  const count = headingsIn(content);
  if (count === 0 || count > MAX_RECONSIDERED) return undefined;
  return (node, others) =>
    !!node.headlineLevel &&
    node.startPosition.verticalRatio >= 0.5 &&
    !others.getFollowingNodesOnPage().some((next) => next.text ?? next.image) &&
    others.getNodesOnNextPage().length > 0;
}
