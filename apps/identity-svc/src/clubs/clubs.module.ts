import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AssociationController } from './clubs/association.controller';
import { ClubEntity } from './clubs/club.entity';
import { ClubsController } from './clubs/clubs.controller';
import { VisitEntity } from './clubs/visit.entity';
import { Matrices } from './roles/matrices';
import { MatrixExportController } from './roles/matrix-export.controller';
import { MatrixController } from './roles/matrix.controller';
import { ClubRevisionEntity, DefaultRevisionEntity, OwnRoleEntity } from './roles/role.entity';
import { RolesController } from './roles/roles.controller';
import { TermsController } from './terms/terms.controller';
import { AcceptanceEntity, TermsEntity } from './terms/terms.entity';

const ENTITIES = [
  AcceptanceEntity,
  ClubEntity,
  ClubRevisionEntity,
  DefaultRevisionEntity,
  OwnRoleEntity,
  TermsEntity,
  VisitEntity,
];

/** Clubs, their roles and matrix, and the terms of use. */
@Module({
  imports: [TypeOrmModule.forFeature(ENTITIES, 'identity')],
  controllers: [
    AssociationController,
    ClubsController,
    MatrixController,
    MatrixExportController,
    RolesController,
    TermsController,
  ],
  providers: [Matrices],
  exports: [Matrices],
})
export class ClubsModule {}
