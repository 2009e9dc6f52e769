import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import { certificates, type Certificate } from '@remise/contracts/identity/certificates';
import { Context, Handles, Store } from '@remise/service';
import { ownUserId } from '../../clubs/roles/membership';
import { papersOf } from '../users/reach';
import { listWhere } from './certificate-list';
import { CertificatesService } from './certificates.service';

@Controller()
export class CertificatesController {
  constructor(
    private readonly store: Store,
    private readonly certificates: CertificatesService,
  ) {}

  @Handles(certificates.list)
  list(ctx: Context, query: InputOf<typeof certificates.list>): Promise<Page<Certificate>> {
    return listWhere(this.store.read(ctx), query, papersOf(ctx, query.userId));
  }

  @Handles(certificates.mine)
  mine(ctx: Context, query: ListQuery): Promise<Page<Certificate>> {
    return listWhere(this.store.read(ctx), query, { userId: ownUserId(ctx) });
  }

  @Handles(certificates.create)
  create(ctx: Context, input: InputOf<typeof certificates.create>): Promise<Certificate> {
    return this.certificates.create(ctx, input);
  }

  @Handles(certificates.update)
  update(ctx: Context, input: InputOf<typeof certificates.update>): Promise<Certificate> {
    return this.certificates.update(ctx, input);
  }

  @Handles(certificates.deactivate)
  deactivate(ctx: Context, target: ById): Promise<Certificate> {
    return this.certificates.deactivate(ctx, target);
  }

  @Handles(certificates.restore)
  restore(ctx: Context, target: ById): Promise<Certificate> {
    return this.certificates.restore(ctx, target);
  }
}
