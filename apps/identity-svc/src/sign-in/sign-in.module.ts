import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ClubsModule } from '../clubs/clubs.module';
import { MessagingModule } from '../messaging/messaging.module';
import { AccountController } from './account/account.controller';
import { ResetController } from './account/reset.controller';
import { ApiTokenEntity } from './api-tokens/api-token.entity';
import { ApiTokensController } from './api-tokens/api-tokens.controller';
import { TokenActors } from './api-tokens/token-actors';
import { AccountEntity } from './auth/account.entity';
import { Actors } from './auth/actors';
import { Admission } from './auth/admission';
import { AuthController } from './auth/auth.controller';
import { OnBehalfController } from './auth/on-behalf.controller';
import { Passwords } from './auth/passwords';
import { Sessions } from './auth/sessions';
import { SetupController } from './auth/setup.controller';
import { Throttle } from './auth/throttle';
import { ViewAsController } from './auth/view-as.controller';
import { InvitationsController } from './invitations/invitations.controller';
import { ExternalIdentityEntity } from './sso/external-identity.entity';
import { Provider } from './sso/provider';
import { SsoController } from './sso/sso.controller';
import { SecondFactor } from './totp/second-factor';
import { TotpController } from './totp/totp.controller';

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
    Actors,
    Admission,
    Passwords,
    Provider,
    SecondFactor,
    Sessions,
    Throttle,
    TokenActors,
  ],
})
export class SignInModule {}
