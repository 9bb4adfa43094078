import { balanceOf, debtsOf } from '@courtroll/accounts';
import { counselSlice, type CaseFile, type Participant } from '@courtroll/cases';
import {
  chargesSlice,
  currentPlea,
  currentVersion,
  describeTerms,
  dispositionOf,
  inForce,
  liveCharges,
  sentencesInForce,
  type Charge,
} from '@courtroll/charges';
import type { CaseMergeField } from '@courtroll/courts';
import { scopeOfDocument } from '@courtroll/documents';
import { joined, unique, type AccessLevel } from '@courtroll/kernel';
import { displayName } from '@courtroll/parties';
import { addressIn, recordsOf } from './addressing';
import { inEachLanguage, type MergeValue } from './values';

type CaseValues = Partial<Record<CaseMergeField, MergeValue>>;

const COUNT = { ENGLISH: 'Count', SPANISH: 'Cargo' };

async function personalValues(
  file: CaseFile,
  subject: Participant,
  level: AccessLevel,
): Promise<CaseValues> {
  // Anyone who can see a public paper reads its body, and any paper may go to the other side.
  if (subject.confidential && subject.standing !== 'RESPONDENT') return { name: subject.label };
  if (subject.confidential && level === 'PUBLIC') return { name: subject.initials };
  const records = await recordsOf(file.tx, subject.partyId);
  const details = records.map(({ party }) => party.details);
  const [birth] = details.flatMap(({ birthDates }) => birthDates);
  return {
    name: subject.name,
    address: addressIn(file, records, subject).address?.replaceAll('\n', ', '),
    birthDate: birth && { day: birth.date },
    identifiers: details
      .flatMap(({ identifiers }) => identifiers)
      .filter(({ sensitive, to }) => !sensitive && !to)
      .map(({ typeName, issuer, value }) => joined([typeName, issuer, value]))
      .join('; '),
    description: Object.entries(records[0].party.description ?? {})
      .map(([feature, value]) => `${feature} ${value}`)
      .join(', '),
  };
}

async function vehicleOf(file: CaseFile): Promise<string | undefined> {
  const listed = file.participants.find((one) => one.standing === 'VEHICLE' && !one.confidential);
  if (!listed) return undefined;
  const [{ party }] = await recordsOf(file.tx, listed.partyId);
  const { year, colour, make, model } = party.vehicle ?? {};
  return joined([joined([year?.toString(), colour, make, model]), displayName(party)], ', ');
}

function chargeValues(file: CaseFile, subjectId: string | undefined): CaseValues {
  const state = file.state(chargesSlice);
  const isTheirs = (one: { participantId: string }): boolean =>
    !subjectId || one.participantId === subjectId;
  const charges = liveCharges(state).filter(isTheirs);
  const byCount = (say: (charge: Charge) => string | undefined): MergeValue =>
    inEachLanguage((language) =>
      joined(
        charges.map((one) => say(one) && `${COUNT[language]} ${one.count}: ${say(one)}`),
        '\n',
      ),
    );
  return {
    charges: byCount((charge) => {
      const { description, statute } = currentVersion(charge);
      return `${description} (${statute})`;
    }),
    pleas: byCount((charge) => currentPlea(charge)?.name),
    dispositions: byCount((charge) => dispositionOf(state, charge.id)?.name),
    sentences: inEachLanguage((language) =>
      sentencesInForce(state)
        .filter(isTheirs)
        .map((sentence) => {
          const count = charges.find(({ id }) => id === sentence.chargeId)?.count;
          const terms = describeTerms(file, inForce(sentence)?.terms ?? []);
          return count ? `${COUNT[language]} ${count}: ${terms}` : terms;
        })
        .join('\n'),
    ),
  };
}

function moneyValues(file: CaseFile, subjectId: string | undefined): CaseValues {
  const cents = balanceOf(file, subjectId);
  const [day] = debtsOf(file)
    .filter(({ debtorId, liableCents }) => liableCents > 0 && (subjectId ?? debtorId) === debtorId)
    .flatMap(({ dueOn }) => dueOn ?? [])
    .sort();
  return cents > 0 ? { balance: { cents }, balanceDueOn: day && { day } } : {};
}

/** With several defendants and none named, a paper is about none of them in particular. */
function subjectOf(file: CaseFile, subjectId: string | undefined): Participant | undefined {
  if (subjectId) return file.participant(subjectId, 'subjectId');
  const [only, another] = file.participants.filter(({ standing }) => standing === 'RESPONDENT');
  return another ? undefined : only;
}

export async function caseValues(
  file: CaseFile,
  about: { readonly subjectId?: string; readonly judge?: string; readonly level?: AccessLevel },
): Promise<CaseValues> {
  const { profile, case: record } = file;
  const subject = subjectOf(file, about.subjectId);
  const { level = 'PUBLIC' } = scopeOfDocument(file.scope, about.level ?? 'PUBLIC');
  const parties = file.participants
    .filter(({ standing }) => ['CLAIMANT', 'RESPONDENT', 'OTHER_PARTY'].includes(standing))
    .filter(({ confidential }) => !confidential);
  const counsel = file.state(counselSlice).filter(({ ended }) => !ended);
  return {
    court: profile.settings.name,
    today: { day: profile.today },
    caseNumber: record.number,
    caption: record.caption,
    caseType: profile.nameOf('caseTypes', record.caseType),
    filedOn: { day: record.filedOn },
    otherNumbers: record.identifiers.map((one) => `${one.typeName} ${one.value}`).join('; '),
    judge: about.judge ? profile.nameOf('judges', about.judge) : record.judges.at(-1)?.name,
    parties: parties.map(({ name, roleName }) => `${name}, ${roleName}`).join('\n'),
    counsel: joined(unique(counsel.map(({ attorneyName }) => attorneyName)), '\n'),
    vehicle: await vehicleOf(file),
    ...(subject && (await personalValues(file, subject, level))),
    ...chargeValues(file, subject?.id),
    ...moneyValues(file, about.subjectId),
  };
}
