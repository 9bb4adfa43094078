import { Bookkeeper } from './bookkeeper';
import type { WorkingDay } from './calendar';
import type { Chance } from './chance';
import type { Courthouse } from './courthouse';

/** Runs commands, and yields how many working days pass before it goes on. */
export type Steps<Result = void> = AsyncGenerator<number, Result>;

/** A story that has not ended by today stops where it is, which leaves recent cases pending. */
export type Story = (court: Courthouse, chance: Chance) => Steps;

export interface Billing {
  readonly story: Story;
  /** In working days before the last. */
  readonly startsAgo: number;
}

/** Tells all the stories together, in order of time, spread over each day's office hours. */
export async function perform(
  court: Courthouse,
  days: readonly WorkingDay[],
  programme: readonly Billing[],
  chance: Chance,
  onProgress?: (fraction: number) => void,
): Promise<void> {
  const diary = days.map((): Steps[] => []);
  for (const { story, startsAgo } of programme) {
    diary.at(-1 - startsAgo)?.push(story(court, chance.fork()));
  }
  const bookkeeper = new Bookkeeper(court, chance.fork(), days.at(-1)?.day ?? court.today);
  for (const [at, { day, opensAtMs, closesAtMs }] of days.entries()) {
    const due = diary[at] ?? [];
    const slotMs = Math.floor((closesAtMs - opensAtMs) / due.length);
    court.today = day;
    court.nowMs = opensAtMs;
    await court.work();
    for (const [slot, steps] of due.entries()) {
      court.nowMs = opensAtMs + slot * slotMs + chance.between(0, slotMs - 1);
      const step = await steps.next();
      if (!step.done) diary[at + Math.max(1, step.value)]?.push(steps);
    }
    court.nowMs = closesAtMs;
    await bookkeeper.endDay(days[at + 1]?.day, days[at - 1]?.day);
    onProgress?.((at + 1) / days.length);
  }
}
