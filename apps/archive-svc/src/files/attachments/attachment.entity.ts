import type { StoredFile } from '@remise/contracts';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('attachment')
export class AttachmentEntity extends ClubRecord {
  /** Which of its owner's lists of files this belongs to. */
  @Column('text') shelf!: string;
  @Column('uuid') ownerId!: string;
  @Column('text') name!: string;
  @Column('text') caption!: string;
  @Column('text') mediaType!: string;
  @Column('bigint') size!: number;
  @Column('text') sha256!: string;
  @Column('jsonb', { nullable: true }) thumbnail!: StoredFile | null;
}
