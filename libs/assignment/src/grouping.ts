import {
  caseOf,
  caseOnRecord,
  caseSlice,
  isClosed,
  link,
  linksSlice,
  MAX_GROUP,
  type CaseFile,
} from '@courtroll/cases';
import { chargesSlice, currentVersion, leadCharge } from '@courtroll/charges';
import { CitationFiled } from '@courtroll/citations';
import {
  addMinutes,
  defineConsequence,
  defineEvent,
  defineSlice,
  id,
  instant,
  nearestInstantAt,
  type DataOf,
  type Folded,
} from '@courtroll/kernel';
import { z } from 'zod';

/** Citations from one stop are keyed within days of each other, so only the latest are kept. */
const REMEMBERED = 50;

export const PersonCited = defineEvent('PersonCited', {
  description:
    'The citations most recently keyed for a person in one court, for grouping the next.',
  fields: { recent: z.array(z.object({ caseId: id, issuedAt: instant })) },
});

const recentSlice = defineSlice<DataOf<typeof PersonCited>['recent']>([], (on) =>
  on(PersonCited, (_, { recent }) => recent),
);

/** The other open cases of its citation group, as far as the actor may work on them. */
export async function groupOf(file: CaseFile): Promise<CaseFile[]> {
  const links = file.state(linksSlice).all.filter(({ kind }) => kind === 'CITATION_GROUP');
  const others = await Promise.all(links.map(({ otherId }) => caseOnRecord(file.tx, otherId)));
  return others.filter(
    (other) =>
      other.case.court === file.case.court && file.tx.sees(other.scope) && !isClosed(other.case),
  );
}

/** The case with the gravest count, or of equals the first filed. */
export function leadOfGroup<Member extends Folded>(members: readonly Member[]): Member | undefined {
  const rankOf = (member: Member): number => {
    const charge = leadCharge(member.state(chargesSlice));
    return charge ? currentVersion(charge).rank : -1;
  };
  const filing = (member: Member): string =>
    `${member.state(caseSlice)?.filedOn} ${member.state(caseSlice)?.number}`;
  return members.toSorted((a, b) => rankOf(b) - rankOf(a) || filing(a).localeCompare(filing(b)))[0];
}

/** By the minute and not by the day, since a stop can run across midnight. */
export const citationsFromOneStopAreGrouped = defineConsequence(
  [CitationFiled],
  async (event, tx) => {
    const { route = '', offenceOn, offenceTime } = event.data;
    const file = await caseOf(tx, event);
    const { profile } = file;
    const minutes = profile.find('citationRoutes', route)?.groupsWithinMinutes;
    const driver = file.participants.find(({ standing }) => standing === 'RESPONDENT');
    if (!minutes || !offenceTime || !driver) return;
    const issuedAt = nearestInstantAt(offenceOn, offenceTime, profile.settings.timeZone);
    const cited = await tx.read({
      name: `cited-${tx.digest(profile.code, driver.partyId)}`,
      lastEventOnly: true,
    });
    const recent = cited.state(recentSlice);
    cited.record(
      PersonCited,
      { recent: [...recent, { caseId: file.id, issuedAt }].slice(-REMEMBERED) },
      { court: profile.code },
    );
    const near = recent.filter(
      (one) =>
        one.issuedAt >= addMinutes(issuedAt, -minutes) &&
        one.issuedAt <= addMinutes(issuedAt, minutes),
    );
    for (const { caseId } of near) {
      const other = await caseOnRecord(tx, caseId);
      if (!tx.sees(other.scope) || other.case.level !== file.case.level) continue;
      for (const member of [other, ...(await groupOf(other))].slice(0, MAX_GROUP)) {
        if (member.id !== file.id) link(file, member, 'CITATION_GROUP');
      }
    }
  },
);
