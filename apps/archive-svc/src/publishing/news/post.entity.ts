import type { StoredFile } from '@remise/contracts';
import { SharedRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

export interface Picture {
  readonly number: number;
  readonly name: string;
  /** Scaled for the screen, and without what a camera notes, such as the place. */
  readonly file: StoredFile;
}

export abstract class PostRecord extends SharedRecord {
  @Column('text') title!: string;
  @Column('text') body!: string;
  @Column('boolean') pinned!: boolean;
  @Column('date') showFrom!: string;
  @Column('date', { nullable: true }) showUntil!: string | null;
  @Column('boolean') published!: boolean;
  @Column('text') authorName!: string;
  @Column('jsonb') pictures!: Picture[];
}

@Entity('post')
export class ClubPostEntity extends PostRecord {
  @Column('uuid') clubId!: string;
}

/** Read by every club, and written only by the SuperAdmin. */
@Entity('association_post')
export class AssociationPostEntity extends PostRecord {}
