import type { Language, StoredFile } from '@remise/contracts';
import { SharedRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('club')
export class ClubEntity extends SharedRecord {
  @Column('text') slug!: string;
  @Column('text') name!: string;
  @Column('text') timeZone!: string;
  @Column('text') language!: Language;
  @Column('boolean') publicNews!: boolean;
  @Column('boolean') publicArchive!: boolean;
  @Column('boolean') publicRoster!: boolean;
  @Column('boolean') adminsNeedTotp!: boolean;
  @Column('jsonb', { nullable: true }) logo!: StoredFile | null;
}
