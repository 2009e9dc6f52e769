// What the areas build their screens from. The shell imports single files, to keep the first load small.
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatTooltip } from '@angular/material/tooltip';
import { RouterLink } from '@angular/router';
import { AmountPipe, DayPipe, FillPipe, InstantPipe, SayPipe } from './core/pipes';
import { HeldMailNote } from './feedback/held-mail-note';
import { CheckField } from './fields/check-field';
import { DayField } from './fields/day-field';
import { HoursField } from './fields/hours-field';
import { NumberField, TextField, TimeField } from './fields/line-fields';
import { MultiPickerField } from './fields/multi-picker-field';
import { PasswordField } from './fields/password-field';
import { PickerField } from './fields/picker-field';
import { ProseField } from './fields/prose-field';
import { SelectField } from './fields/select-field';
import { Attachments } from './files/attachments';
import { FileDrop } from './files/file-drop';
import { Uploads } from './files/uploads';
import { FormDialog } from './form/form-dialog';
import { PageForm } from './form/page-form';
import { HistoryButton } from './history/history-button';
import { Cell } from './list/column';
import { ExportButton } from './list/export-button';
import { Filter } from './list/filter';
import { List } from './list/list';
import { Pager } from './list/pager';
import { SearchBox } from './list/search-box';
import { Toggle } from './list/toggle';
import { BarChart } from './page/bar-chart';
import { Card } from './page/card';
import { Empty } from './page/empty';
import { Fact } from './page/fact';
import { LifecycleButton } from './page/lifecycle-button';
import { Loading } from './page/loading';
import { PageFrame } from './page/page';
import { Tabs } from './page/tabs';

export { Api, problemOf } from './core/api';
export { asShown, versionOf } from './core/changed-fields';
export { fieldLabels } from './core/field-labels';
export { load, type Loaded } from './core/load';
export { amount } from './core/pipes';
export { LANGUAGE } from './core/preferences';
export { queryParam, type QueryParam } from './core/query-param';
export { Session } from './core/session';
export { SITE, clubUrl, publicUrl } from './core/site';
export { WORDS, filled, say, texts } from './core/texts';
export { guardUnsaved } from './core/unsaved-work';
export { Dialogs, dialogData } from './feedback/dialogs';
export { Feedback, saveFile, sentenceOf, type Lifecycle } from './feedback/feedback';
export { choicesOf, type Choice } from './fields/select-field';
export { fileSize } from './files/file-size';
export type { SendFile } from './files/uploads';
export { formOf, none, type FormOf } from './form/form-of';
export { refusalAt } from './form/refusal-at';
export { zeroIfEmpty } from './form/zero-if-empty';
export type { Column } from './list/column';
export { listOf, type ListSource } from './list/list-of';
export { pagedBy, sliceAt } from './list/pager';
export { saveCsv } from './list/save-csv';
export type { Bar } from './page/bar-chart';
export { Screen } from './screen';

/** A component's `imports`. Only what its template uses ends up in its code. */
export const KIT = [
  RouterLink,
  MatButton,
  MatIconButton,
  MatIcon,
  MatTooltip,
  AmountPipe,
  DayPipe,
  FillPipe,
  InstantPipe,
  SayPipe,
  PageFrame,
  Tabs,
  Card,
  Fact,
  Empty,
  Loading,
  HeldMailNote,
  LifecycleButton,
  BarChart,
  List,
  Cell,
  ExportButton,
  HistoryButton,
  Filter,
  Toggle,
  Pager,
  SearchBox,
  FormDialog,
  PageForm,
  TextField,
  PasswordField,
  ProseField,
  NumberField,
  DayField,
  TimeField,
  HoursField,
  SelectField,
  CheckField,
  PickerField,
  MultiPickerField,
  Attachments,
  FileDrop,
  Uploads,
] as const;
