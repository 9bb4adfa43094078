import { courtCode, type Profile } from '@courtroll/courts';
import {
  addDays,
  addMinutes,
  code,
  courtDay,
  joined,
  plainCode,
  refuse,
  validated,
} from '@courtroll/kernel';
import { requirePeriod, type Hearing } from '@courtroll/scheduling';
import { Router } from 'express';
import ical, { type ICalEventData } from 'ical-generator';
import { z } from 'zod';
import { Context } from '../context';
import { hearingsShown } from '../schema/calendar/hearings';
import type { InCase } from '../schema/refs';
import type { Services } from '../services';
import { admit } from './admission';
import { asProblem, contextForDownload } from './downloads';
import { feedAt } from './feeds';
import { HttpProblem } from './problems';

const USUAL_DAYS = 90;
const MAX_DAYS = 366;
const MAX_HEARINGS = 2000;

const wanted = z.object({
  court: courtCode,
  judge: code.optional(),
  room: plainCode.optional(),
  from: courtDay.optional(),
  to: courtDay.optional(),
});

/** The file goes where the court's access rules do not reach, so it names only public cases. */
function eventOf(profile: Profile, hearing: InCase<Hearing>): ICalEventData {
  const { id, view, typeName, setting, history } = hearing;
  const { level, number, caption } = view.case;
  return {
    id,
    sequence: history.length - 1,
    stamp: history.at(-1)?.at,
    start: setting.startsAt,
    end: addMinutes(setting.startsAt, setting.minutes),
    summary: level === 'PUBLIC' ? `${typeName}: ${number} ${caption}` : 'Non-public hearing',
    location: profile.nameOf('rooms', setting.room),
    description: profile.nameOf('judges', setting.judge),
  };
}

async function calendarFile(context: Context, given: object): Promise<string> {
  const { court, judge, room, ...period } = validated(wanted, given);
  context.calendars.requireAccess(court);
  const profile = await context.profile(court);
  const { from = profile.today, to = addDays(from, USUAL_DAYS) } = period;
  requirePeriod(from, to, MAX_DAYS);
  const whose = joined(
    [
      judge && profile.require('judges', judge, { field: 'judge', on: from }).name,
      room && profile.require('rooms', room, { field: 'room', on: from }).name,
    ],
    ', ',
  );
  if (!whose) refuse('INVALID', 'WHOSE_CALENDAR', 'Name a judge or a room.', 'judge');
  const criteria = { judge, room, from, to };
  const page = await hearingsShown(context, court, criteria, { first: MAX_HEARINGS });
  if (page.hasMore) {
    const message = `A file holds at most ${MAX_HEARINGS} hearings. Ask for a shorter period.`;
    refuse('INVALID', 'TOO_MANY_HEARINGS', message, 'to');
  }
  return ical({
    name: `${profile.settings.name}: ${whose}`,
    prodId: { company: 'Courtroll', product: 'Calendar' },
    events: page.items.map(({ item }) => eventOf(profile, item)),
  }).toString();
}

export function calendarRoutes(services: Services): Router {
  const router = Router();
  router.get('/calendars/feeds/:userId/:file', async (request, response) => {
    const admission = await admit(services, request, response);
    const found = await feedAt(services, request.params.userId, request.path);
    if (!found) throw new HttpProblem(404, 'NOT_FOUND', 'There is no such feed.');
    const context = new Context(services, { ...admission, caller: found.caller });
    const file = await calendarFile(context, found.feed).catch(asProblem);
    response.set('Cache-Control', 'no-store').type('ics').send(file);
  });
  return router.get('/calendars/:court/hearings.ics', async (request, response) => {
    const context = await contextForDownload(services, request, response);
    const given = { ...request.query, ...request.params };
    const file = await calendarFile(context, given).catch(asProblem);
    response.attachment('hearings.ics').send(file);
  });
}
