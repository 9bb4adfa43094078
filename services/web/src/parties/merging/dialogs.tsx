import { Button, Group, SimpleGrid } from '@mantine/core';
import { IconArrowsExchange } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { Preamble, ReasonField } from '../../case/fields';
import { CommandDialog } from '../../forms/CommandForm';
import { Form } from '../../forms/Form';
import { PartyField } from '../../forms/RecordFields';
import { useMay } from '../../session/session';
import type { Action } from '../../ui/actions';
import { Dialog, useDialog } from '../../ui/dialogs';
import { Notice } from '../../ui/Notice';
import { pathTo, type OfParty } from '../page/record';
import { Comparison } from './Comparison';
import {
  AffectedCases,
  hasNonPublicCase,
  PAIR_WIDTH,
  WithPair,
  type Pair,
  type PairIds,
} from './pair';

const MERGE = 'Merge records';
const UNMERGE = 'Undo the merge';

function ExposureWarning({ survivor, duplicate }: Pair): ReactNode {
  const seesAll = useMay()('VIEW_NON_PUBLIC');
  const [first, second] = [survivor, duplicate].filter(hasNonPublicCase);
  if (!first && seesAll) return null;
  const which = first === survivor ? 'The record that stays' : 'The duplicate';
  return (
    <Notice tone={first ? 'critical' : 'warning'}>
      <b>
        {first
          ? `${second ? 'Each record' : which} has a non-public case or role.`
          : 'Either record may have non-public cases that you cannot see.'}
      </b>{' '}
      The case stays non-public, but the names, birth dates, identifiers and addresses of both
      records will show under {survivor.displayName} to anyone who can see either record now.
    </Notice>
  );
}

/** The dialog is itself the warning that the command asks for, so it is sent confirmed. */
function MergeForm({ pair }: { pair: Pair }): ReactNode {
  const navigate = useNavigate();
  const [isSwapped, setIsSwapped] = useState(false);
  const [survivor, duplicate] = isSwapped
    ? [pair.duplicate, pair.survivor]
    : [pair.survivor, pair.duplicate];
  return (
    <CommandDialog
      command="mergeParties"
      title={MERGE}
      size={PAIR_WIDTH}
      fixed={{ survivorId: survivor.id, duplicateId: duplicate.id, confirmed: true }}
      done="Records merged."
      onDone={() => isSwapped && void navigate(pathTo(survivor, 'duplicates'))}
    >
      <Group justify="space-between" gap="xs">
        <Preamble>
          The two become one party in every court. Nothing is lost, and it can be undone.
        </Preamble>
        <Button
          variant="default"
          size="compact-sm"
          fw={500}
          leftSection={<IconArrowsExchange size={14} aria-hidden />}
          onClick={() => setIsSwapped(!isSwapped)}
        >
          Keep the other
        </Button>
      </Group>
      <Comparison
        survivor={{ heading: 'Record that stays', party: survivor }}
        duplicate={{ heading: 'Duplicate', party: duplicate }}
      />
      <SimpleGrid cols={2} spacing="sm">
        <AffectedCases of={survivor} outcome="Already under it" />
        <AffectedCases of={duplicate} outcome="Coming from the duplicate" />
      </SimpleGrid>
      <ExposureWarning survivor={survivor} duplicate={duplicate} />
      <ReasonField label="How you know they are the same" />
    </CommandDialog>
  );
}

export function MergeDialog(ids: PairIds): ReactNode {
  return (
    <WithPair title={MERGE} ids={ids}>
      {(pair) => <MergeForm pair={pair} />}
    </WithPair>
  );
}

export function FindDuplicateDialog({ party }: OfParty): ReactNode {
  const { open } = useDialog();
  return (
    <Dialog title="Find a duplicate">
      <Form<{ duplicateId: string }, string>
        submitLabel="Compare"
        send={async ({ duplicateId }) => ({ result: duplicateId })}
        onDone={(duplicateId) =>
          open(<MergeDialog survivorId={party.id} duplicateId={duplicateId} />)
        }
      >
        <PartyField
          path="duplicateId"
          label="Other record"
          required
          kind={party.kind}
          attorneysOnly={Boolean(party.admission)}
          except={party.id}
          data-autofocus
        />
      </Form>
    </Dialog>
  );
}

function UnmergeForm({ survivor, duplicate }: Pair): ReactNode {
  return (
    <CommandDialog
      command="unmergeParties"
      title={UNMERGE}
      size={PAIR_WIDTH}
      fixed={{ duplicateId: duplicate.id, confirmed: true }}
      done="The records are separate again."
    >
      <Preamble>
        The separated record gets back its own cases and details. Any added to{' '}
        {survivor.displayName} since the merge stay there.
      </Preamble>
      <Comparison
        survivor={{ heading: 'Record that stays', party: survivor }}
        duplicate={{ heading: 'Record to separate', party: duplicate }}
      />
      <AffectedCases of={duplicate} outcome="Going back to the separated record" />
      {duplicate.cases.nodes.some(({ level }) => level !== 'PUBLIC') && (
        <Notice tone="warning">
          The separated record has a non-public case. If it has no public one, staff who may not see
          non-public cases will no longer find it.
        </Notice>
      )}
      <ReasonField />
    </CommandDialog>
  );
}

export function unmergeAction(ids: PairIds): Action {
  const dialog = (
    <WithPair title={UNMERGE} ids={ids}>
      {(pair) => <UnmergeForm {...pair} />}
    </WithPair>
  );
  return { label: UNMERGE, needs: 'MERGE_PARTIES', dialog };
}
