import { useState, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Schema } from '../../api/graphql';
import type { TableRow } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, FieldRow } from '../../forms/fields';
import { CaseCodeField, OnField, Preamble, ReasonField } from '../fields';
import { nameIn, nameOf } from '../participants/query';
import { useCase, useSeenCase } from '../record';
import { CountsField, countsTicked } from './CountsField';
import { allowsSentence, describeCount, termsInForce, type Charge, type Sentence } from './query';
import { blankTerm, keyedTerms, TermsField } from './terms';

export interface DispositionType extends TableRow {
  readonly outcome: Schema<'Outcome'>;
}

const CHANGES = [
  { value: 'MODIFIED', label: 'Modified' },
  { value: 'REVOKED', label: 'Revoked' },
  { value: 'RESENTENCED', label: 'Resentenced' },
  { value: 'VACATED', label: 'Vacated' },
];

function SentenceWithDisposition(): ReactNode {
  const chargeIds = useWatch({ name: 'chargeIds' }) as string[] | undefined;
  return (
    <>
      <TermsField path="sentence" optional />
      {chargeIds && chargeIds.length > 1 && (
        <Preamble>
          This is one sentence on the counts together. For a sentence on each, dispose of them one
          at a time.
        </Preamble>
      )}
    </>
  );
}

export function DisposeChargesDialog({ charge }: { charge?: Charge }): ReactNode {
  const [record, seen] = [useCase(), useSeenCase()];
  const [type, setType] = useState<DispositionType>();
  const maySentence = allowsSentence(type?.outcome);
  return (
    <CommandDialog
      command="disposeCharges"
      title="Dispose of counts"
      submitLabel="Enter disposition"
      size={840}
      fixed={seen}
      initial={{ chargeIds: countsTicked(record, charge), sentence: [blankTerm(record)] }}
      prepare={(keyed) => ({ ...keyed, sentence: maySentence ? keyedTerms(keyed.sentence) : null })}
      done="Disposition entered."
    >
      <FieldRow>
        <CaseCodeField<DispositionType>
          path="disposition"
          label="Disposition"
          table="dispositions"
          columns="outcome"
          required
          onRow={setType}
        />
        <OnField />
      </FieldRow>
      <CountsField />
      {maySentence && <SentenceWithDisposition />}
    </CommandDialog>
  );
}

export function ImposeSentenceDialog({ charge }: { charge: Charge }): ReactNode {
  const record = useCase();
  return (
    <CommandDialog
      command="imposeSentence"
      title="Enter a sentence"
      submitLabel="Enter sentence"
      size={840}
      fixed={{ caseId: record.id, participantId: charge.defendant.id }}
      initial={{ chargeId: charge.id, terms: [blankTerm(record)] }}
      prepare={(keyed) => ({ ...keyed, terms: keyedTerms(keyed.terms) })}
      done="Sentence entered."
    >
      <FieldRow>
        <ChoiceField
          path="chargeId"
          label={`Sentence ${nameOf(charge.defendant)} on`}
          blank="All their counts together"
          choices={[{ value: charge.id, label: describeCount(charge) }]}
          flex="1 1 240px"
        />
        <OnField />
      </FieldRow>
      <TermsField path="terms" />
    </CommandDialog>
  );
}

function TermsUnlessVacated(): ReactNode {
  return useWatch({ name: 'action' }) !== 'VACATED' && <TermsField path="terms" />;
}

export function ChangeSentenceDialog({ sentence }: { sentence: Sentence }): ReactNode {
  const [record, seen] = [useCase(), useSeenCase()];
  return (
    <CommandDialog
      command="changeSentence"
      title="Change the sentence"
      submitLabel="Change sentence"
      size={840}
      fixed={{ ...seen, sentenceId: sentence.id }}
      initial={{ action: 'MODIFIED', terms: termsInForce(sentence) }}
      prepare={(keyed) => ({
        ...keyed,
        terms: keyed.action === 'VACATED' ? null : keyedTerms(keyed.terms),
      })}
      done="Sentence changed."
    >
      <Preamble>
        Give the whole sentence of <b>{nameIn(record, sentence.participantId)}</b> as it now stands.
        The present version stays in its history.
      </Preamble>
      <FieldRow>
        <ChoiceField path="action" label="Change" required choices={CHANGES} w={172} />
        <ReasonField />
        <OnField />
      </FieldRow>
      <TermsUnlessVacated />
    </CommandDialog>
  );
}
