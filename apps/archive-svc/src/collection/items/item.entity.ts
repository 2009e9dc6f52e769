import type { StoredFile } from '@remise/contracts';
import type { CurrentFile, ItemKind, Level, TextState } from '@remise/contracts/archive/items';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** Its table also has `content`, the file's text, and the columns that the search derives. */
@Entity('item')
export class ItemEntity extends ClubRecord {
  @Column('text') title!: string;
  @Column('text') code!: string;
  @Column('text') level!: Level;
  @Column('text') kind!: ItemKind;
  @Column('text') dating!: string;
  @Column('date', { nullable: true }) firstDay!: string | null;
  @Column('date', { nullable: true }) lastDay!: string | null;
  @Column('text') extent!: string;
  @Column('text') provenance!: string;
  @Column('text') description!: string;
  @Column('text', { array: true }) tags!: string[];
  @Column('text') location!: string;
  @Column('text') rightsHolder!: string;
  @Column('uuid', { nullable: true }) parentId!: string | null;
  @Column('uuid', { array: true }) vehicleIds!: string[];
  @Column('uuid', { array: true }) placeIds!: string[];
  @Column('uuid', { nullable: true }) folderId!: string | null;
  @Column('date', { nullable: true }) validFrom!: string | null;
  @Column('date', { nullable: true }) validUntil!: string | null;
  @Column('boolean') published!: boolean;
  /** A copy of the newest version's facts, so that lists need no join. */
  @Column('jsonb', { nullable: true }) file!: CurrentFile | null;
  @Column('text') textState!: TextState;
}

/** Its file never changes once it is written. */
@Entity('item_version')
export class VersionEntity extends ClubRecord {
  @Column('uuid') itemId!: string;
  @Column('integer') number!: number;
  @Column('text') comment!: string;
  @Column('text') authorName!: string;
  @Column('text') name!: string;
  @Column('text') mediaType!: string;
  @Column('bigint') size!: number;
  @Column('text') sha256!: string;
  @Column('jsonb', { nullable: true }) thumbnail!: StoredFile | null;
  @Column('jsonb', { nullable: true }) preview!: StoredFile | null;
  /** A picture without its metadata, added when the public first asks for it. */
  @Column('jsonb', { nullable: true }) publicCopy!: StoredFile | null;
}
