import { clubTable, foreignKey, migration } from '@remise/service';

export const stockAndMovements = migration(
  5,
  'stock',
  clubTable(
    'stock_item',
    `kind text NOT NULL,
     name text NOT NULL,
     number text NOT NULL DEFAULT '',
     unit text NOT NULL DEFAULT '',
     location text NOT NULL DEFAULT '',
     supplier_id uuid,
     price_rappen integer,
     minimum_milli integer NOT NULL DEFAULT 0,
     stock_milli integer NOT NULL DEFAULT 0,
     description text NOT NULL DEFAULT '',
     CONSTRAINT stock_item__quantity_milli CHECK (stock_milli BETWEEN 0 AND 1000000000)`,
  ),
  `CREATE UNIQUE INDEX stock_item__number ON stock_item (club_id, kind, lower(number)) WHERE active AND number <> ''`,
  clubTable(
    'stock_movement',
    `item_id uuid NOT NULL,
     work_id uuid,
     kind text NOT NULL,
     day date NOT NULL,
     change_milli integer NOT NULL,
     stock_milli integer NOT NULL,
     remark text NOT NULL DEFAULT '',
     actor_name text NOT NULL`,
  ),
  foreignKey('stock_movement', 'item_id', 'stock_item'),
  foreignKey('stock_movement', 'work_id', 'work'),
);
