import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api/graphql';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';
import { ActionButton, ActionMenu } from '../../ui/actions';
import { Facts, Panel } from '../../ui/Page';
import { History, type Step } from '../History';
import { nameIn, nameOf } from '../participants/query';
import { useCase, type CaseRecord } from '../record';
import { changeSentenceAction, chargeActions } from './actions';
import { ChargesPanel } from './ChargesPanel';
import { FINDINGS } from './pleading';
import { describeCount, type Charge, type Sentence } from './query';
import { Terms } from './terms';

const STAGES: Record<Schema<'ChargeStage'>, string> = {
  ARREST: 'Charged on arrest',
  FILED: 'Charge filed',
  AMENDED: 'Charge amended',
  REDUCED: 'Charge reduced',
};

const SENTENCE_STEPS: Record<Schema<'SentenceAction'>, string> = {
  IMPOSED: 'Sentence',
  MODIFIED: 'Sentence modified',
  REVOKED: 'Sentence on revocation',
  RESENTENCED: 'Resentenced',
  VACATED: 'Sentence vacated',
};

function sentenceSteps({ versions, current }: Sentence): Step[] {
  return versions.map((version) => ({
    ...version,
    what: SENTENCE_STEPS[version.action],
    detail: <Terms of={version.terms} />,
    superseded: version.terms.length > 0 && version.entryNumber !== current?.entryNumber,
  }));
}

function chargeSteps({ dispositions, sentences }: CaseRecord, charge: Charge): Step[] {
  const isOnCount = ({ chargeId }: { chargeId: string | null }): boolean => chargeId === charge.id;
  return [
    ...charge.versions.map((version) => ({
      ...version,
      what: STAGES[version.stage],
      detail: joined([version.description, version.statute, version.severity.name]),
    })),
    ...charge.pleas.map((plea) => ({
      ...plea,
      what: plea.name ? 'Plea' : 'Plea withdrawn',
      detail: plea.name,
    })),
    ...charge.verdicts.map((verdict) => ({
      ...verdict,
      what: verdict.byJury ? 'Jury verdict' : 'Finding of the court',
      detail: FINDINGS[verdict.finding],
    })),
    ...dispositions
      .filter(isOnCount)
      .map((disposition) => ({ ...disposition, what: 'Disposition', detail: disposition.name })),
    ...sentences.filter(isOnCount).flatMap(sentenceSteps),
  ];
}

function CountPanel({ charge }: { charge: Charge }): ReactNode {
  const record = useCase();
  const { circumstances: facts, count } = charge;
  return (
    <Panel
      title={describeCount(charge)}
      actions={
        <ActionMenu
          compact
          label={`Act on count ${count}`}
          actions={chargeActions(record, charge)}
        />
      }
    >
      <Box p="sm">
        <Facts
          of={{
            Against: nameOf(charge.defendant),
            Incident: joined([joined([formatDay(charge.offenceOn), facts.time], ' '), facts.place]),
            Arrest: joined([formatDay(facts.arrestedOn), facts.arrestingAgency]),
            'Incident number': facts.incidentNumber,
            Citation: facts.citationNumber,
            Speed: joined([facts.speed, facts.speedLimit && `limit ${facts.speedLimit}`], ', '),
            Weight: joined([facts.weight, facts.weightLimit && `limit ${facts.weightLimit}`], ', '),
            'Blood alcohol': facts.bloodAlcohol,
            Involves: joined([
              facts.domesticViolence && 'Domestic violence',
              facts.injury && 'Injury',
            ]),
            Severed: formatDay(charge.severedOn),
          }}
        />
      </Box>
      <History label={`History of count ${count}`} steps={chargeSteps(record, charge)} />
    </Panel>
  );
}

export function ChargesTab(): ReactNode {
  const record = useCase();
  return (
    <>
      <ChargesPanel />
      {record.charges.map((charge) => (
        <CountPanel key={charge.id} charge={charge} />
      ))}
      {record.sentences
        .filter(({ chargeId }) => !chargeId)
        .map((sentence) => (
          <Panel
            key={sentence.id}
            title={`Sentence on the counts together: ${nameIn(record, sentence.participantId)}`}
            actions={<ActionButton action={changeSentenceAction(record, sentence)} />}
          >
            <History label="History of the sentence" steps={sentenceSteps(sentence)} />
          </Panel>
        ))}
    </>
  );
}
