import { allOf, type Filter } from '@courtroll/document-store';
import { addDays, daysBetween } from '@courtroll/kernel';
import { rulesOf } from '@courtroll/ledger';
import { allocations, debts, standings } from '@courtroll/ledger-projection';
import { CASE, day, money, text } from '../columns';
import { choiceParameter } from '../parameters';
import { defineReport } from '../report';
import { among, anyNonZero, below, between, equal, grouped, listed, sums } from '../rows';
import { beforePeriod, PAYING_OUT, standing, upTo } from './common';

export const trustBalances = defineReport({
  ...PAYING_OUT,
  name: 'trust-balances',
  title: 'Trust balances',
  description:
    'Bonds and other deposits held in trust, by case, with what came and went in the period. The closing total is the trial balance’s money held in trust.',
  period: 'MONTHS',
  columns: {
    ...CASE,
    openingCents: money('Opening'),
    receivedCents: money('Received'),
    interestCents: money('Interest'),
    appliedCents: money('Applied'),
    forfeitedCents: money('Forfeited'),
    refundedCents: money('Refunded'),
    correctedCents: money('Voided or moved'),
    closingCents: money('Closing'),
  },
  rows(run) {
    const inPeriod = between('postedOn', run);
    const moved = (...movements: string[]): { sum: string; where: Filter } => ({
      sum: 'cents',
      where: allOf(inPeriod, among('movement', ...movements)),
    });
    return grouped(
      run,
      allocations,
      {
        where: [equal('purpose', 'TRUST'), upTo('postedOn', run)],
        by: ['place', 'caseId'],
        measures: {
          openingCents: { sum: 'cents', where: beforePeriod('postedOn', run) },
          receivedCents: moved('RECEIPT'),
          interestCents: moved('INTEREST'),
          appliedCents: moved('APPLICATION'),
          forfeitedCents: moved('FORFEITURE', 'REMISSION'),
          refundedCents: moved('REFUND'),
          correctedCents: moved('VOID', 'TRANSFER', 'DISHONOUR'),
          closingCents: { sum: 'cents' },
          movements: { count: true, where: inPeriod },
        },
        having: anyNonZero('openingCents', 'movements'),
      },
      async (group) => ({ ...group, ...(await run.lookups.about(group.caseId)).cells }),
    );
  },
});

export const restitution = defineReport({
  ...PAYING_OUT,
  name: 'restitution',
  title: 'Restitution by victim',
  description:
    'Each victim’s restitution in each case that was not yet settled: ordered, collected, paid out and still held. A dishonored payment is taken out of both collected and paid out. Money is idle once it has been held for longer than the court’s money rules allow.',
  period: 'AS_OF',
  parameters: {
    debts: choiceParameter('Show', 'Which restitution.', {
      unsettled: 'Not yet settled',
      idle: 'Only idle money',
      all: 'Settled too',
    }),
  },
  columns: {
    ...CASE,
    victim: text('Victim'),
    debtor: text('Debtor'),
    heldSince: day('Held since'),
    flag: text('Flag'),
    debtCents: money('Ordered, as adjusted'),
    owingCents: money('Owing'),
    paidCents: money('Collected'),
    paidOutCents: money('Paid out'),
    heldCents: money('Held'),
  },
  rows(run, { debts: shown = 'unsettled' }) {
    const { restitutionIdleDays } = rulesOf(run.profile);
    const idleBefore =
      restitutionIdleDays === undefined ? '' : addDays(run.asOf, -restitutionIdleDays);
    const wanted = {
      unsettled: anyNonZero('owingCents', 'heldCents'),
      idle: below('heldSince', idleBefore),
      all: anyNonZero('debtCents', 'paidCents'),
    };
    return listed(
      run,
      standings,
      {
        where: [equal('isRestitution', true), standing(run), wanted[shown]],
        by: ['place'],
        totals: sums('debtCents', 'owingCents', 'paidCents', 'paidOutCents', 'heldCents'),
      },
      async (stood) => {
        const { heldSince } = stood;
        const about = await run.lookups.about(stood.caseId);
        return {
          ...stood,
          ...about.cells,
          victim: about.name((await run.lookups.document(debts, stood.obligationId)).payee),
          debtor: about.participant(stood.debtorId),
          flag:
            heldSince && heldSince < idleBefore
              ? `Idle ${daysBetween(heldSince, run.asOf)} days`
              : undefined,
        };
      },
    );
  },
});
