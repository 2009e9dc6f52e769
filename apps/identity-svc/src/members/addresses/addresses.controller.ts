import { Controller, type Type } from '@nestjs/common';
import {
  compareNames,
  type ById,
  type InputOf,
  type ListQuery,
  type Page,
} from '@remise/contracts';
import { addresses, sharedAddresses, type Address } from '@remise/contracts/identity/addresses';
import { directory } from '@remise/contracts/identity/directory';
import { Context, Handles, Store, type EntityClass } from '@remise/service';
import { AddressEntity, SharedAddressEntity, type AddressRecord } from './address.entity';

/** The club's own book and the shared one differ only in their table and their right. */
function addressBook(operations: typeof addresses, entity: EntityClass<AddressRecord>): Type {
  @Controller()
  class AddressesController {
    constructor(private readonly store: Store) {}

    @Handles(operations.list)
    list(ctx: Context, query: ListQuery): Promise<Page<Address>> {
      return this.store
        .read(ctx)
        .list(entity, query, { search: ['name', 'contact', 'postcode', 'town', 'email'] });
    }

    @Handles(operations.get)
    get(ctx: Context, { id }: ById): Promise<Address> {
      return this.store.read(ctx).get(entity, id);
    }

    @Handles(operations.create)
    create(ctx: Context, input: InputOf<typeof addresses.create>): Promise<Address> {
      return this.store.write(ctx, (tx) => tx.insert(entity, input));
    }

    @Handles(operations.update)
    update(ctx: Context, input: InputOf<typeof addresses.update>): Promise<Address> {
      return this.store.write(ctx, (tx) => tx.update(entity, input, input));
    }

    @Handles(operations.deactivate)
    deactivate(ctx: Context, { id }: ById): Promise<Address> {
      return this.store.write(ctx, (tx) => tx.deactivate(entity, id));
    }

    @Handles(operations.restore)
    restore(ctx: Context, { id }: ById): Promise<Address> {
      return this.store.write(ctx, (tx) => tx.restore(entity, id));
    }
  }
  return AddressesController;
}

@Controller()
export class AddressDirectoryController {
  constructor(private readonly store: Store) {}

  @Handles(directory.addresses)
  async lookUp(ctx: Context, input: InputOf<typeof directory.addresses>): Promise<Address[]> {
    const reader = this.store.read(ctx);
    const books = await Promise.all([
      reader.lookUp(AddressEntity, input, 'name'),
      reader.lookUp(SharedAddressEntity, input, 'name'),
    ]);
    return books.flat().sort((a, b) => compareNames(a.name, b.name));
  }
}

export const ADDRESSES_CONTROLLERS = [
  addressBook(addresses, AddressEntity),
  addressBook(sharedAddresses, SharedAddressEntity),
];
