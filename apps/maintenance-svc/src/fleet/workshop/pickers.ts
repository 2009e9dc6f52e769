import { Controller, type Type } from '@nestjs/common';
import { type Option, type Page } from '@remise/contracts';
import {
  PICKER_SPECS,
  pickers,
  type PickerQuery,
  type PickerSource,
} from '@remise/contracts/maintenance/pickers';
import {
  Context,
  Directory,
  Handles,
  SharedRecord,
  Store,
  type EntityClass,
  type Reader,
} from '@remise/service';

type Options = (reader: Reader, query: PickerQuery, directory: Directory) => Promise<Page<Option>>;

export const byName =
  (entity: EntityClass<SharedRecord & { name: string }>): Options =>
  (reader, query) =>
    reader.list(entity, query, { search: ['name'] });

export const fromIdentity =
  (register: 'people' | 'groups' | 'addresses'): Options =>
  ({ ctx }, query, directory) =>
    directory.options(ctx, register, query);

/** For records whose names repeat, such as wheelsets: a label tells them apart. */
export function labelled({ items, total }: Page<{ id: string; label: string }>): Page<Option> {
  return { items: items.map(({ id, label }) => ({ id, name: label })), total };
}

/** Serves a feature's records to each picker that the contract declares for them. */
export function pickersOf(source: PickerSource, options: Options): Type[] {
  const names = Object.keys(pickers) as (keyof typeof pickers)[];
  return names
    .filter((name) => PICKER_SPECS[name].source === source)
    .map((name) => {
      @Controller()
      class PickerController {
        constructor(
          private readonly store: Store,
          private readonly directory: Directory,
        ) {}

        @Handles(pickers[name])
        list(ctx: Context, query: PickerQuery): Promise<Page<Option>> {
          return options(this.store.read(ctx), query, this.directory);
        }
      }
      return PickerController;
    });
}
