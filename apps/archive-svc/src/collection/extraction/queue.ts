import { sql, type Transaction } from '@remise/service';
import type { ItemEntity } from '../items/item.entity';
import { formatOf } from './formats';

/** Forgets an item's text, and has it read anew. The text is derived, so its version stays. */
export async function queueExtraction(tx: Transaction, item: ItemEntity): Promise<ItemEntity> {
  const textState = item.file && formatOf(item.file, item.kind) ? 'pending' : 'none';
  await tx.query(
    sql`UPDATE item SET text_state = ${textState}, content = '' WHERE id = ${item.id}`,
  );
  await tx.query(sql`DELETE FROM extraction_job WHERE item_id = ${item.id}`);
  if (textState === 'pending') {
    await tx.query(
      sql`INSERT INTO extraction_job (item_id, club) VALUES (${item.id}, ${JSON.stringify(tx.ctx.club)})`,
    );
  }
  return { ...item, textState };
}
