import {
  caseId,
  caseOnRecord,
  caseSlice,
  caseStream,
  classify,
  defineCaseCommand,
  happenedOn,
  link,
  mention,
  openCaseFile,
  placement,
  registerSlice,
  type Case,
  type CaseFile,
} from '@courtroll/cases';
import {
  chargesSlice,
  countOf,
  dispositionCode,
  disposeOfAll,
  liveCharges,
  openCharges,
  type Charge,
} from '@courtroll/charges';
import { loadProfile, type Profile } from '@courtroll/courts';
import {
  defineCommand,
  id,
  joined,
  line,
  plainCode,
  reason,
  refuse,
  type AccessLevel,
  type Scope,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import { carryOver, moneyLeftIn } from '../carrying';
import { isAllDecided } from '../closing';
import { numbersOf, openedCases } from '../intake';
import { TransferEnded, transferKind, TransferSent } from './events';
import { awaitedTransfer, receivingScope, type Transfer } from './transfers';

/** An appeal tries every count again; a transfer takes only those still open. */
function chargesSent(file: CaseFile, kind: Transfer['kind']): Charge[] {
  return kind === 'APPEAL' ? liveCharges(file.state(chargesSlice)) : openCharges(file);
}

function end(
  file: CaseFile,
  transfer: Transfer,
  outcome: 'ACCEPTED' | 'RETURNED' | 'WITHDRAWN',
  note: string,
): void {
  const on = file.profile.today;
  file.record(TransferEnded, { transferId: transfer.id, outcome, on, note }, on);
  file.docket({
    code: `TRANSFER_${outcome}`,
    title: `Transfer ${outcome.toLowerCase()}`,
    text: note,
  });
}

export const transferCase = defineCaseCommand({
  name: 'transferCase',
  description: 'Sends a case to another court of this installation, where it waits until accepted.',
  permission: 'CORRECT_CASES',
  evenIfClosed: true,
  input: {
    toCourt: plainCode.describe('The receiving court.'),
    kind: transferKind.describe('Why it goes.'),
    disposition: dispositionCode
      .optional()
      .describe('How the case ends here once accepted. Not for an appeal.'),
    bailStatus: line(300)
      .optional()
      .describe('Whether the defendant is held or on bail. Needed with open counts.'),
    reason,
    on: happenedOn,
  },
  result: { transferId: id.describe('The transfer.') },
  async decide(input, file) {
    const sentOn = file.day(input.on);
    const receiver = await loadProfile(file.tx, input.toCourt, 'toCourt');
    if (receiver.code === file.profile.code)
      refuse('INVALID', 'SAME_COURT', 'The case is already in that court.', 'toCourt');
    if (awaitedTransfer(file))
      refuse('BLOCKED', 'TRANSFER_IS_WAITING', 'A transfer of this case is already waiting.');
    if (input.kind !== 'APPEAL') {
      file.requireOpen();
      const type = input.disposition
        ? file.code('dispositions', input.disposition, 'disposition', sentOn)
        : undefined;
      if (type?.outcome !== 'TRANSFERRED') {
        refuse(
          'INVALID',
          'DISPOSITION_REQUIRED',
          'Pick the transfer disposition that ends the case here.',
          'disposition',
        );
      }
    }
    if (openCharges(file).length > 0 && !input.bailStatus) {
      refuse(
        'INVALID',
        'BAIL_STATUS_REQUIRED',
        'The receiving court needs to know the defendant’s bail status.',
        'bailStatus',
      );
    }
    const contents = {
      number: file.case.number,
      caption: file.case.caption,
      caseTypeName: file.profile.nameOf('caseTypes', file.case.caseType),
      participants: file.participants.map((one) => `${one.roleName}: ${mention(one)}`),
      charges: chargesSent(file, input.kind).map(countOf),
      entryCount: file.state(registerSlice).lastNumber,
    };
    const transferId = file.tx.newId();
    file.record(TransferSent, { ...input, transferId, sentOn, contents }, sentOn);
    const text = `To ${receiver.settings.name}. ${input.reason}`;
    file.docket({ code: 'TRANSFER_SENT', title: 'Sent to another court', text, on: sentOn });
    return { transferId };
  },
});

export const withdrawTransfer = defineCaseCommand({
  name: 'withdrawTransfer',
  description: 'Takes back a transfer that has not been accepted.',
  permission: 'CORRECT_CASES',
  evenIfClosed: true,
  input: { reason },
  decide(input, file) {
    const transfer =
      awaitedTransfer(file) ??
      refuse('BLOCKED', 'NO_TRANSFER', 'No transfer of this case is waiting.');
    end(file, transfer, 'WITHDRAWN', input.reason);
  },
});

interface Incoming {
  readonly scope: Scope;
  readonly sent: CaseFile;
  readonly transfer: Transfer;
  readonly profile: Profile;
}

/** Authority here is the receiving court's. It needs none in the court that sent the case. */
async function loadIncoming(input: { caseId: string }, tx: Transaction): Promise<Incoming> {
  const stream = await tx.read(caseStream(input.caseId));
  const transfer = awaitedTransfer(stream);
  const sent = stream.state(caseSlice);
  const scope = transfer && sent && receivingScope(sent, transfer);
  if (!scope || !tx.sees(scope))
    refuse('NOT_FOUND', 'NO_TRANSFER', 'No such transfer is waiting.', 'caseId');
  return {
    scope,
    transfer,
    sent: await caseOnRecord(tx, input.caseId),
    profile: await loadProfile(tx, scope.court),
  };
}

/** A case's number, if a register at this level may give it. */
function numberFor(register: AccessLevel, { level, number }: Case): string | undefined {
  return level === 'PUBLIC' || register !== 'PUBLIC' ? number : undefined;
}

const sentCase = caseId.describe('The case in the sending court.');

export const acceptTransfer = defineCommand({
  name: 'acceptTransfer',
  description:
    'Opens the receiving court’s own case, with the parties and counts sent, and links the two.',
  permission: 'OPEN_CASES',
  input: z.object({ caseId: sentCase, ...placement }),
  result: openedCases,
  load: loadIncoming,
  async decide(input, { sent, transfer, profile }, tx) {
    const origin = transfer.kind === 'APPEAL' ? 'DE_NOVO_APPEAL' : 'TRANSFERRED_IN';
    const { level } = classify(tx, profile, input, profile.today).classification;
    const source = joined([sent.profile.settings.name, numberFor(level, sent.case)], ', ');
    const charges = chargesSent(sent, transfer.kind);
    const note = joined([`From ${source}.`, moneyLeftIn(sent, charges), transfer.bailStatus]);
    const opened = await openCaseFile(tx, profile, { ...input, origin, note });
    // Binding a child over for trial as an adult is the one way that a non-public case goes public.
    if (
      sent.case.level !== 'PUBLIC' &&
      opened.case.level === 'PUBLIC' &&
      transfer.kind !== 'BIND_OVER'
    ) {
      refuse(
        'INVALID',
        'CASE_WOULD_BECOME_PUBLIC',
        'The case is non-public, so it needs a non-public type.',
        'caseType',
      );
    }
    await carryOver(sent, opened, {
      participants: sent.participants,
      charges,
    });
    link(sent, opened, 'TRANSFERRED_TO', 'TRANSFERRED_FROM');
    const receiver = joined(
      [profile.settings.name, numberFor(sent.case.level, opened.case)],
      ' as ',
    );
    end(sent, transfer, 'ACCEPTED', `Accepted by ${receiver}.`);
    if (transfer.kind !== 'APPEAL' && transfer.disposition && !isAllDecided(sent)) {
      disposeOfAll(
        sent,
        sent.code('dispositions', transfer.disposition, 'caseId', transfer.sentOn),
        sent.profile.today,
      );
    }
    return numbersOf([opened]);
  },
});

export const returnTransfer = defineCommand({
  name: 'returnTransfer',
  description:
    'Sends a transfer back, saying what is missing. The sending court sees an alert on its case.',
  permission: 'OPEN_CASES',
  input: z.object({ caseId: sentCase, reason: reason.describe('What is missing or wrong.') }),
  result: z.object({}),
  load: loadIncoming,
  decide(input, { sent, transfer }) {
    end(sent, transfer, 'RETURNED', input.reason);
    return {};
  },
});
