import { domainOf, type Slice } from '@courtroll/kernel';
import * as amending from './amendments/amending';
import * as amendments from './amendments/amendments';
import * as attendance from './attendance/attendance';
import * as callList from './attendance/call-list';
import * as calling from './attendance/calling';
import * as checkingIn from './attendance/checking-in';
import * as approving from './entries/approving';
import * as entryEvents from './entries/events';
import * as finalising from './entries/finalising';
import { minutesSlice } from './entries/minutes';
import * as posting from './entries/posting';
import * as forms from './forms';
import * as judgeNotes from './judge-notes';
import * as defaulting from './no-shows/defaulting';
import * as defaults from './no-shows/defaults';
import * as settingAside from './no-shows/setting-aside';
import * as warrants from './no-shows/warrants';
import * as photos from './photos';

export * from './amendments/amending';
export * from './amendments/amendments';
export * from './attendance/attendance';
export * from './attendance/call-list';
export * from './attendance/calling';
export * from './attendance/checking-in';
export * from './attendance/in-sitting';
export * from './attendance/lines';
export * from './entries/approving';
export * from './entries/entry';
export * from './entries/events';
export * from './entries/finalising';
export * from './entries/minutes';
export * from './entries/posting';
export * from './judge-notes';
export * from './no-shows/defaulting';
export * from './no-shows/defaults';
export type { Absentee } from './no-shows/excuses';
export * from './no-shows/sanctions';
export * from './no-shows/setting-aside';
export * from './photos';
export { effect } from './rehearsal';

export const COURTROOM_SLICES: Record<string, Slice<unknown>> = {
  attendance: attendance.attendanceSlice,
  minutes: minutesSlice,
  amendments: amendments.amendmentsSlice,
  defaults: defaults.defaultsSlice,
  photos: photos.photosSlice,
};

export const courtroom = domainOf(
  ...[attendance, callList, checkingIn, calling],
  ...[entryEvents, posting, approving, finalising],
  ...[amendments, amending],
  ...[defaults, defaulting, warrants, settingAside],
  ...[forms, judgeNotes, photos],
);
