import type { Action } from '../../ui/actions';
import { isOpen, type CaseRecord } from '../record';
import { VacateDispositionDialog } from '../status/disposing';
import { AddChargeDialog, AmendChargeDialog } from './charging';
import { PleaDialog, VerdictDialog, WithdrawPleaDialog } from './pleading';
import {
  allowsSentence,
  describeCount,
  isLive,
  isUndecided,
  sentenceOn,
  type Charge,
  type Sentence,
} from './query';
import { ChangeSentenceDialog, DisposeChargesDialog, ImposeSentenceDialog } from './sentencing';

const needs = 'RECORD_OUTCOMES';

export function chargesActions(record: CaseRecord): Action[] {
  const when = isOpen(record) && record.charges.some(isUndecided);
  return [
    { label: 'Add count', needs, when: isOpen(record), dialog: <AddChargeDialog /> },
    { label: 'Enter plea', needs, when, dialog: <PleaDialog /> },
    { label: 'Dispose and sentence', needs, when, dialog: <DisposeChargesDialog /> },
  ];
}

export function changeSentenceAction(record: CaseRecord, sentence: Sentence): Action {
  return {
    label: 'Change sentence',
    needs,
    when: isOpen(record) && sentence.current,
    dialog: <ChangeSentenceDialog sentence={sentence} />,
  };
}

export function chargeActions(record: CaseRecord, charge: Charge): Action[] {
  if (!isLive(charge)) return [];
  const { disposition } = charge;
  const sentence = sentenceOn(record, charge);
  const when = isOpen(record) && !disposition;
  return [
    {
      label: charge.plea ? 'Change plea' : 'Enter plea',
      needs,
      when,
      dialog: <PleaDialog charge={charge} />,
    },
    {
      label: 'Withdraw plea',
      needs,
      when: when && charge.plea,
      dialog: <WithdrawPleaDialog charge={charge} />,
    },
    { label: 'Record verdict', needs, when, dialog: <VerdictDialog charge={charge} /> },
    {
      label: 'Dispose and sentence',
      needs,
      when,
      dialog: <DisposeChargesDialog charge={charge} />,
    },
    {
      label: 'Enter sentence',
      needs,
      when: isOpen(record) && allowsSentence(disposition?.outcome) && !sentence?.chargeId,
      dialog: <ImposeSentenceDialog charge={charge} />,
    },
    ...(sentence ? [changeSentenceAction(record, sentence)] : []),
    {
      label: 'Amend or reduce',
      needs,
      when: isOpen(record),
      dialog: <AmendChargeDialog charge={charge} />,
    },
    {
      label: 'Vacate disposition',
      needs,
      when: disposition,
      dialog: disposition && (
        <VacateDispositionDialog disposition={disposition} subject={describeCount(charge)} />
      ),
    },
  ];
}
