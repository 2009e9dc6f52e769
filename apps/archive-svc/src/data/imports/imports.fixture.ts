import type { ApiClient } from '@remise/contracts';
import { imports } from '@remise/contracts/data/imports';
import type {
  Counts,
  Import,
  ImportKind,
  ImportSettings,
  Preview,
} from '@remise/contracts/data/imports';
import { eventually } from '@remise/testing';

export type Content = string | Uint8Array;

interface Options {
  as?: ApiClient;
  settings?: ImportSettings;
  skipBadRows?: boolean;
}

interface Steps {
  handIn(kind: ImportKind, content: Content, as?: ApiClient): Promise<Import>;
  preview(kind: ImportKind, content: Content, options?: Options): Promise<Preview>;
  run(kind: ImportKind, content: Content, options?: Options): Promise<Import>;
}

export const counts = (some: Partial<Counts>): Counts => ({
  created: 0,
  changed: 0,
  unchanged: 0,
  refused: 0,
  ...some,
});

/** The steps of an import, by default as the client that `usual` gives. */
export function importSteps(usual: () => ApiClient): Steps {
  const handIn: Steps['handIn'] = (kind, content, as = usual()) =>
    as.upload(imports.upload, { kind }, new File([Buffer.from(content)], 'Liste.csv'));
  return {
    handIn,
    async preview(kind, content, { as = usual(), settings } = {}) {
      return as.call(imports.preview, { id: (await handIn(kind, content, as)).id, settings });
    },
    async run(kind, content, { as = usual(), ...options } = {}) {
      const { id } = await handIn(kind, content, as);
      await as.call(imports.run, { id, ...options });
      return eventually(async () => {
        const result = await as.call(imports.get, { id });
        if (result.state !== 'done') throw new Error(result.failure?.en ?? result.state);
        return result;
      });
    },
  };
}
