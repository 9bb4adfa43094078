import { defineCaseCommand, defineCaseTimer, type CaseFile } from '@courtroll/cases';
import { addMonths, courtDay, reason, refuse, startOfDay } from '@courtroll/kernel';
import { WarrantPlanDropped, warrantStatus, WarrantStepPlanned } from './events';
import { warrantNumber } from './issuing';
import { DONE, upToDate, warrantIn, type Step } from './steps';
import { FOLLOWS, outstandingWarrants, type Warrant } from './warrant';

const FURTHEST_MONTHS = 120;

export function plan(file: CaseFile, warrant: Warrant, step: Step, field = 'on'): void {
  const { number, typeName, participantId, planned } = warrant;
  const { status, on } = step;
  const { today, settings } = file.profile;
  if (status === 'ACTIVE') file.tx.authorise(file.scope, 'ISSUE_WARRANTS');
  const last = planned.at(-1) ?? { status: warrant.status, on: today };
  if (on <= last.on) refuse('INVALID', 'DATE_OUT_OF_ORDER', `It must be after ${last.on}.`, field);
  if (on > addMonths(today, FURTHEST_MONTHS))
    refuse('INVALID', 'DATE_TOO_LATE', 'It is more than ten years ahead. Check the year.', field);
  if (!FOLLOWS[status].includes(last.status)) {
    const message = `By then warrant ${number} is ${last.status.toLowerCase()}, so it cannot be ${DONE[status]}.`;
    refuse('BLOCKED', 'WRONG_WARRANT_STATUS', message);
  }
  file.record(WarrantStepPlanned, { ...step, number, at: startOfDay(on, settings.timeZone) });
  file.docket({
    code: 'WARRANT_STEP_PLANNED',
    title: `Warrant to be ${DONE[status]}`,
    text: `${typeName} ${number}, from ${on}. ${step.reason}`,
    concerns: [participantId],
  });
}

export const planWarrantStep = defineCaseCommand({
  name: 'planWarrantStep',
  description:
    'Dates a hold, release or recall ahead. It holds from the start of that day. A release needs ISSUE_WARRANTS.',
  permission: 'UPDATE_WARRANTS',
  evenIfClosed: true,
  input: {
    number: warrantNumber,
    status: warrantStatus.describe('HELD, ACTIVE or RECALLED.'),
    on: courtDay.describe('A day after today, and after any step already dated ahead.'),
    reason,
  },
  async decide(input, file) {
    if (!['HELD', 'ACTIVE', 'RECALLED'].includes(input.status))
      refuse(
        'INVALID',
        'WRONG_STEP',
        'Only a hold, release or recall can be dated ahead.',
        'status',
      );
    plan(file, await warrantIn(file, input.number), input);
  },
});

export const dropWarrantPlan = defineCaseCommand({
  name: 'dropWarrantPlan',
  description:
    'Cancels every step of a warrant that is dated ahead. Cancelling a hold or recall needs ISSUE_WARRANTS.',
  permission: 'UPDATE_WARRANTS',
  evenIfClosed: true,
  input: { number: warrantNumber, reason },
  async decide(input, file) {
    const { number, typeName, participantId, planned } = await warrantIn(file, input.number);
    if (planned.length === 0)
      refuse('BLOCKED', 'NOTHING_PLANNED', `Warrant ${number} has no step dated ahead.`);
    if (planned.some(({ status }) => status !== 'ACTIVE'))
      file.tx.authorise(file.scope, 'ISSUE_WARRANTS');
    file.record(WarrantPlanDropped, input);
    file.docket({
      code: 'WARRANT_PLAN_DROPPED',
      title: 'Warrant steps canceled',
      text: `${typeName} ${number}. ${input.reason}`,
      concerns: [participantId],
    });
  },
});

export const takePlannedSteps = defineCaseCommand({
  name: 'takePlannedSteps',
  description: 'Dockets the steps of a warrant whose day has come.',
  permission: 'UPDATE_WARRANTS',
  evenIfClosed: true,
  internal: true,
  input: { number: warrantNumber },
  async decide({ number }, file) {
    await upToDate(file, number);
  },
});

export const plannedSteps = defineCaseTimer({
  name: 'warrant-steps',
  command: takePlannedSteps,
  tasks: (file) =>
    outstandingWarrants(file).flatMap(({ number, planned }) =>
      planned.slice(0, 1).map(({ at }) => ({ key: `${number}/${at}`, at, input: { number } })),
    ),
});
