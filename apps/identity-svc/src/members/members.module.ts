import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AddressEntity, SharedAddressEntity } from './addresses/address.entity';
import {
  ADDRESSES_CONTROLLERS,
  AddressDirectoryController,
} from './addresses/addresses.controller';
import { CertificateTypesController } from './certificates/certificate-types.controller';
import { CertificateEntity, CertificateTypeEntity } from './certificates/certificate.entity';
import { CertificatesController } from './certificates/certificates.controller';
import { CertificatesService } from './certificates/certificates.service';
import { ExpiriesController } from './certificates/expiries.controller';
import { FunctionEntity } from './functions/function.entity';
import { FunctionsController } from './functions/functions.controller';
import { GroupEntity } from './groups/group.entity';
import { GroupsController } from './groups/groups.controller';
import { IdDocumentEntity } from './id-documents/id-document.entity';
import {
  ID_DOCUMENTS_CONTROLLERS,
  IdDocumentsController,
} from './id-documents/id-documents.controller';
import { FitnessController } from './qualifications/fitness.controller';
import { FitnessService } from './qualifications/fitness.service';
import { QualificationEntity } from './qualifications/qualification.entity';
import { QualificationsController } from './qualifications/qualifications.controller';
import { ProfileController } from './users/profile.controller';
import { UserEntity } from './users/user.entity';
import { UsersController } from './users/users.controller';
import { UsersService } from './users/users.service';

const ENTITIES = [
  AddressEntity,
  CertificateEntity,
  CertificateTypeEntity,
  FunctionEntity,
  GroupEntity,
  IdDocumentEntity,
  QualificationEntity,
  SharedAddressEntity,
  UserEntity,
];

/** People, their groups and addresses, and what they are qualified for. */
@Module({
  imports: [TypeOrmModule.forFeature(ENTITIES, 'identity')],
  controllers: [
    ...ADDRESSES_CONTROLLERS,
    ...ID_DOCUMENTS_CONTROLLERS,
    AddressDirectoryController,
    CertificateTypesController,
    CertificatesController,
    ExpiriesController,
    FitnessController,
    FunctionsController,
    GroupsController,
    IdDocumentsController,
    ProfileController,
    QualificationsController,
    UsersController,
  ],
  providers: [CertificatesService, FitnessService, UsersService],
})
export class MembersModule {}
