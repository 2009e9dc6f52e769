import { SharedRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

export abstract class ModeRecord extends SharedRecord {
  @Column('boolean') readOnly!: boolean;
  @Column('text') banner!: string;
}

@Entity('installation_mode')
export class InstallationModeEntity extends ModeRecord {}

@Entity('club_mode')
export class ClubModeEntity extends ModeRecord {
  @Column('uuid') clubId!: string;
}
