import type { StoredFile } from '@remise/contracts';
import type { PrintSubject } from '@remise/contracts/archive/print-fields';
import type { Mapping } from '@remise/contracts/archive/print-templates';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('letterhead')
export class LetterheadEntity extends ClubRecord {
  @Column('text') sender!: string;
  @Column('text') footer!: string;
  @Column('boolean') showLogo!: boolean;
}

@Entity('print_template')
export class PrintTemplateEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') subject!: PrintSubject;
  @Column('jsonb') file!: StoredFile;
  @Column('jsonb') mappings!: Mapping[];
}
