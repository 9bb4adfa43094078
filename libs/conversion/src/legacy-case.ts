import { caseIdentifier, placement, representationKind } from '@courtroll/cases';
import { allegation, chargeStage, circumstances, MAX_COUNTS } from '@courtroll/charges';
import { courtCode } from '@courtroll/courts';
import { cents, code, courtDay, line, plainCode } from '@courtroll/kernel';
import { newParty, partyName } from '@courtroll/parties';
import { z } from 'zod';

/** What the earlier system knew a record by. It decides the record's id here. */
const legacyKey = line(1000);

export const legacyStatus = z.enum(['PENDING', 'INACTIVE', 'CLOSED', 'REOPENED']);

const legacyCounsel = z.object({
  kind: representationKind,
  /** Absent for self-representation. */
  attorney: partyName.optional(),
});
export type LegacyCounsel = z.output<typeof legacyCounsel>;

const legacyParticipant = z.object({
  key: legacyKey,
  role: plainCode,
  party: newParty,
  counsel: z.array(legacyCounsel).max(20).default([]),
});
export type LegacyParticipant = z.output<typeof legacyParticipant>;

const legacyVersion = z.object({
  stage: chargeStage,
  offence: allegation.offence,
  wording: allegation.wording,
  on: courtDay.optional(),
});
export type LegacyVersion = z.output<typeof legacyVersion>;

const legacyCount = z.object({
  /** A place in `participants`, from 0. */
  defendant: z.int().min(0),
  number: z.int().min(1, 'must be 1 or more').max(99_999).optional(),
  offenceOn: courtDay,
  circumstances: circumstances.default({}),
  versions: z.tuple([legacyVersion], legacyVersion),
  disposition: plainCode.optional(),
  disposedOn: courtDay.optional(),
});
export type LegacyCount = z.output<typeof legacyCount>;

/** A case's totals. Its separate debts and payments stay in the earlier system. */
const legacyAccount = z.object({
  assessed: cents.optional(),
  paid: cents.optional(),
  balance: cents.optional(),
  fee: plainCode.default('CONVERTED'),
  dueOn: courtDay.optional(),
});

/** One case as an earlier system held it. */
export const legacyCase = z.object({
  court: courtCode,
  key: legacyKey,
  number: line(60),
  ...placement,
  filedOn: courtDay,
  judge: code.optional(),
  /** Absent: whatever the dates imply. */
  status: legacyStatus.optional(),
  disposedOn: courtDay.optional(),
  closedOn: courtDay.optional(),
  closureReason: plainCode.optional(),
  reopenedOn: courtDay.optional(),
  identifiers: z.array(caseIdentifier).max(MAX_COUNTS).default([]),
  prosecutors: z.array(partyName).max(20).default([]),
  participants: z.array(legacyParticipant).max(200).default([]),
  counts: z.array(legacyCount).max(MAX_COUNTS, `a case holds at most ${MAX_COUNTS}`).default([]),
  account: legacyAccount.optional(),
  /** Facts that have no place of their own here. They are kept as text in the register. */
  notes: z
    .array(z.object({ label: line(100), text: line(2000) }))
    .max(MAX_COUNTS)
    .default([]),
});
export type LegacyCase = z.output<typeof legacyCase>;
