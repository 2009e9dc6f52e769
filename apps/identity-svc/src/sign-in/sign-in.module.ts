import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ClubsModule } from '../clubs/clubs.module';
import { MessagingModule } from '../messaging/messaging.module';
import { AccountController } from './account/account.controller';
import { AccountService } from './account/account.service';
import { ResetController } from './account/reset.controller';
import { ResetService } from './account/reset.service';
import { ApiTokenEntity } from './api-tokens/api-token.entity';
import { ApiTokensController } from './api-tokens/api-tokens.controller';
import { ApiTokensService } from './api-tokens/api-tokens.service';
import { TokenActors } from './api-tokens/token-actors';
import { AccountEntity } from './auth/account.entity';
import { Actors } from './auth/actors';
import { Admission } from './auth/admission';
import { AuthController } from './auth/auth.controller';
import { OnBehalfController } from './auth/on-behalf.controller';
import { Passwords } from './auth/passwords';
import { Sessions } from './auth/sessions';
import { SetupController } from './auth/setup.controller';
import { SetupService } from './auth/setup.service';
import { Throttle } from './auth/throttle';
import { ViewAsController } from './auth/view-as.controller';
import { InvitationsController } from './invitations/invitations.controller';
import { InvitationsService } from './invitations/invitations.service';
import { ExternalIdentityEntity } from './sso/external-identity.entity';
import { Provider } from './sso/provider';
import { SsoController } from './sso/sso.controller';
import { SsoService } from './sso/sso.service';
import { SecondFactor } from './totp/second-factor';
import { TotpController } from './totp/totp.controller';
import { TotpService } from './totp/totp.service';

const ENTITIES = [AccountEntity, ApiTokenEntity, ExternalIdentityEntity];

/** Accounts, sessions, invitations and every way of signing in. */
@Module({
  imports: [ClubsModule, MessagingModule, TypeOrmModule.forFeature(ENTITIES, 'identity')],
  controllers: [
    AccountController,
    ApiTokensController,
    AuthController,
    InvitationsController,
    OnBehalfController,
    ResetController,
    SetupController,
    SsoController,
    TotpController,
    ViewAsController,
  ],
  providers: [
    AccountService,
    Actors,
    Admission,
    ApiTokensService,
    InvitationsService,
    Passwords,
    Provider,
    ResetService,
    SecondFactor,
    Sessions,
    SetupService,
    SsoService,
    Throttle,
    TokenActors,
    TotpService,
  ],
})
export class SignInModule {}
