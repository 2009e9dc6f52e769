import type { Type } from '@angular/core';
import type { Resource } from '@remise/authz';
import type { Access, Text } from '@remise/contracts';

export type Section =
  | 'runs'
  | 'staff'
  | 'works'
  | 'news'
  | 'archive'
  | 'masterData'
  | 'appointments'
  | 'logs'
  | 'data'
  | 'settings'
  | 'account';

type Lazy = () => Promise<Type<unknown>>;

export interface PageSpec {
  /** Parameters such as `:id` arrive as the component's inputs, also in its tabs. */
  readonly path: string;
  readonly title: Text;
  /** The right that opens the page; of several, any one. */
  readonly access: Access | readonly Access[];
  /** Further rows of the matrix that are at work on this page. */
  readonly alsoServes?: readonly Resource[];
  /** The section of the menu that offers the page. */
  readonly menu?: Section;
  /** Without it, the page is its title and its tabs. */
  readonly load?: Lazy;
  /** Shown where the page has `<rm-tabs />`. */
  readonly tabs?: readonly PageSpec[];
}

export interface HomeCard {
  readonly access: Access;
  /** Lower comes first. */
  readonly order: number;
  readonly load: Lazy;
}

/** What a part of the product adds to the app. It holds only data and lazy imports. */
export interface Area {
  readonly pages: readonly PageSpec[];
  readonly homeCards?: readonly HomeCard[];
  /** Pages under `/public/<club>/`, which need no sign-in and have no `Session`. */
  readonly publicRoutes?: readonly Required<Pick<PageSpec, 'path' | 'title' | 'load'>>[];
}
