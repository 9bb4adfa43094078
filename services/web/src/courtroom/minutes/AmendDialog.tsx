import type { ReactNode } from 'react';
import { useRead } from '../../api/read';
import { describeCount, sentenceOn, termsInForce, type Charge } from '../../case/charges/query';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, choicesOf, ProseField } from '../../forms/fields';
import { useCourt } from '../../session/session';
import { Loaded } from '../../ui/Loaded';
import { Notice } from '../../ui/Notice';
import { BENCH_TABLES } from '../bench/query';
import { countAsKeyed, CountFields, OWN_TERMS } from '../entry/CountFields';
import type { HeardCase } from '../query';

interface AmendProps {
  readonly record: HeardCase;
  readonly charge: Charge;
}

const ASKED = 'Asked for. It takes effect when a second person approves it.';

export function AmendDialog({ record, charge }: AmendProps): ReactNode {
  const read = useRead(BENCH_TABLES, { court: useCourt().code, caseType: record.caseType.code });
  const sentence = sentenceOn(record, charge);
  const terms = sentence?.chargeId ? termsInForce(sentence) : undefined;
  const standing = {
    disposition: charge.disposition?.code,
    sentence: terms,
    _template: terms && OWN_TERMS,
  };
  return (
    <CommandDialog
      command="requestAmendment"
      title="Amend the outcome"
      submitLabel="Ask for approval"
      size="xl"
      enterSubmits={false}
      fixed={{ caseId: record.id, seenRevision: record.revision }}
      initial={{ counts: [standing], sentenceAction: 'MODIFIED' }}
      prepare={(values) => ({ ...values, counts: [countAsKeyed(charge.id, values.counts?.[0])] })}
      done={ASKED}
    >
      <Loaded read={read}>
        {({ court: tables }) =>
          tables && <CountFields path="counts.0" {...{ record, charge, tables }} isAmending />
        }
      </Loaded>
      <ChoiceField
        path="sentenceAction"
        label="If only the sentence changes, it is"
        required
        choices={choicesOf('MODIFIED', 'REVOKED', 'RESENTENCED')}
        w={260}
      />
      <ProseField path="reason" label="Reason" required />
    </CommandDialog>
  );
}

export function UndoDialog({ record, charge }: AmendProps): ReactNode {
  return (
    <CommandDialog
      command="requestAmendment"
      title={`Undo the outcome. ${describeCount(charge)}`}
      submitLabel="Ask for approval"
      fixed={{
        caseId: record.id,
        seenRevision: record.revision,
        counts: [{ chargeId: charge.id }],
      }}
      done={ASKED}
    >
      <Notice tone="info">
        The plea, outcome and sentence are set aside. A ticket goes back to its scheduled amount
        with any late fees. A criminal charge goes back to nothing owing.
      </Notice>
      <ProseField path="reason" label="Reason" required />
    </CommandDialog>
  );
}
