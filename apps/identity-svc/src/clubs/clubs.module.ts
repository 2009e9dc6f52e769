import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AssociationController } from './clubs/association.controller';
import { ClubEntity } from './clubs/club.entity';
import { ClubsController } from './clubs/clubs.controller';
import { SuperadminsService } from './clubs/superadmins.service';
import { VisitEntity } from './clubs/visit.entity';
import { Matrices } from './roles/matrices';
import { MatrixExportController } from './roles/matrix-export.controller';
import { MatrixController } from './roles/matrix.controller';
import { MatrixService } from './roles/matrix.service';
import { OwnRolesService } from './roles/own-roles.service';
import { ClubRevisionEntity, DefaultRevisionEntity, OwnRoleEntity } from './roles/role.entity';
import { RolesController } from './roles/roles.controller';
import { TermsController } from './terms/terms.controller';
import { AcceptanceEntity, TermsEntity } from './terms/terms.entity';
import { TermsService } from './terms/terms.service';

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
  providers: [Matrices, MatrixService, OwnRolesService, SuperadminsService, TermsService],
  exports: [Matrices],
})
export class ClubsModule {}
