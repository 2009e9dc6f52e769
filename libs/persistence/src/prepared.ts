import { LRUCache } from 'lru-cache';
import type { Statement } from './sql';

/** Each takes memory in every connection that has run it. */
const MAX_PREPARED = 300;
const MAX_LENGTH = 8000;
const USES_BEFORE_PREPARING = 20;

/** Names the statements that are used often, so that a connection parses and plans them only once. */
export class PreparedStatements {
  private readonly names = new Map<string, string>();
  private readonly uses = new LRUCache<string, number>({ max: 1000 });

  named(statement: Statement): Statement & { name?: string } {
    return { ...statement, name: this.names.get(statement.text) ?? this.count(statement.text) };
  }

  private count(text: string): string | undefined {
    if (text.length > MAX_LENGTH || this.names.size === MAX_PREPARED) return undefined;
    const uses = (this.uses.get(text) ?? 0) + 1;
    this.uses.set(text, uses);
    if (uses > USES_BEFORE_PREPARING) this.names.set(text, `statement_${this.names.size}`);
    return this.names.get(text);
  }
}
