import { is } from '@courtroll/kernel';
import { PaperIssued, papersSlice, serviceSlice, unsentCopies } from '@courtroll/papers';
import { named, type TestCase, type TestCourt } from '@courtroll/test-court';

/** A new person who lives at these addresses. */
export function living(role: string, name: string, ...addresses: (string | object)[]) {
  const { newParty } = named(role, name);
  const all = addresses.map((one) => (typeof one === 'string' ? { line1: one } : one));
  return { role, newParty: { ...newParty, addresses: all as { line1: string }[] } };
}

let bookings = 0;

/** A time that nothing else has, on a Thursday to come. Today is Monday 9 March. */
export function freeTime(day = '2026-04-02') {
  const minute = 60 + 5 * (bookings += 1);
  const time = [Math.floor(minute / 60), minute % 60].map((n) => String(n).padStart(2, '0'));
  return { day, time: time.join(':'), minutes: 5, judge: 'LINDQVIST', room: 'B' };
}

export async function issuedIn(court: TestCourt, file: TestCase) {
  const events = (await court.file(file.id)).eventsAfter(-1);
  return events.flatMap((event) =>
    is(event, PaperIssued)
      ? { ...event.data, text: event.data.wordings[0]!.passages.map((one) => one.text).join('\n') }
      : [],
  );
}

/** What is in the tray, as `title: name, address`. */
export async function trayOf(file: TestCase): Promise<string[]> {
  const service = await file.state(serviceSlice);
  return (await file.state(papersSlice)).flatMap((paper) =>
    unsentCopies(paper, service).map(
      ({ name, address, delivery }) => `${paper.title}: ${name}, ${address ?? delivery}`,
    ),
  );
}
