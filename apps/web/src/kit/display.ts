// The part of the kit that only shows things. The start page's cards, and all that they import, take
// it instead of the whole kit: one import of that brings every field and dialog into the first load.
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { AmountPipe, DayPipe, FillPipe, InstantPipe, SayPipe } from './core/pipes';
import { Card } from './page/card';
import { Empty } from './page/empty';
import { Loading } from './page/loading';

export { Api } from './core/api';
export { load, type Loaded } from './core/load';
export { amount } from './core/pipes';
export { Session } from './core/session';
export { WORDS, filled, say, texts } from './core/texts';

export const DISPLAY_KIT = [
  RouterLink,
  MatButton,
  MatIcon,
  AmountPipe,
  DayPipe,
  FillPipe,
  InstantPipe,
  SayPipe,
  Card,
  Empty,
  Loading,
] as const;
