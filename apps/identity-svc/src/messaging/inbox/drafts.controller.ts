import { Controller } from '@nestjs/common';
import type {
  ById,
  Done,
  Download,
  InputOf,
  ListQuery,
  Option,
  OutputOf,
  Page,
} from '@remise/contracts';
import { drafts, type Draft } from '@remise/contracts/identity/messages';
import { Context, Handles, Store } from '@remise/service';
import { listNames } from '../../clubs/names/user-names';
import { GroupEntity } from '../../members/groups/group.entity';
import { fileOf, listMine, myDraft } from './draft-queries';
import { DraftsService } from './drafts.service';
import type { Attached } from './message.entities';

@Controller()
export class DraftsController {
  constructor(
    private readonly store: Store,
    private readonly drafts: DraftsService,
  ) {}

  @Handles(drafts.list)
  list(ctx: Context, query: ListQuery): Promise<Page<Draft>> {
    return listMine(this.store.read(ctx), query);
  }

  @Handles(drafts.people)
  people(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return listNames(this.store.read(ctx), { ...query, inactive: false });
  }

  @Handles(drafts.groups)
  groups(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.store
      .read(ctx)
      .list(GroupEntity, { ...query, inactive: false }, { search: ['name'] });
  }

  @Handles(drafts.get)
  get(ctx: Context, { id }: ById): Promise<Draft> {
    return myDraft(this.store.read(ctx), id);
  }

  @Handles(drafts.create)
  create(ctx: Context, input: InputOf<typeof drafts.create>): Promise<Draft> {
    return this.drafts.create(ctx, input);
  }

  @Handles(drafts.update)
  update(ctx: Context, input: InputOf<typeof drafts.update>): Promise<Draft> {
    return this.drafts.update(ctx, input);
  }

  @Handles(drafts.files)
  async files(ctx: Context, { id }: ById): Promise<Attached[]> {
    return (await myDraft(this.store.read(ctx), id)).attachments;
  }

  @Handles(drafts.attach)
  attach(ctx: Context, input: InputOf<typeof drafts.attach>): Promise<Draft> {
    return this.drafts.attach(ctx, input);
  }

  @Handles(drafts.file)
  async file(ctx: Context, { id, fileId }: InputOf<typeof drafts.file>): Promise<Download> {
    return fileOf(await this.files(ctx, { id }), fileId);
  }

  @Handles(drafts.detach)
  detach(ctx: Context, input: InputOf<typeof drafts.detach>): Promise<Draft> {
    return this.drafts.detach(ctx, input);
  }

  @Handles(drafts.send)
  send(ctx: Context, target: InputOf<typeof drafts.send>): Promise<OutputOf<typeof drafts.send>> {
    return this.drafts.send(ctx, target);
  }

  @Handles(drafts.deactivate)
  deactivate(ctx: Context, target: ById): Promise<Done> {
    return this.drafts.deactivate(ctx, target);
  }

  @Handles(drafts.restore)
  restore(ctx: Context, target: ById): Promise<Done> {
    return this.drafts.restore(ctx, target);
  }
}
