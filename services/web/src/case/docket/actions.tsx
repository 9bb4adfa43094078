import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { CommandDialog } from '../../forms/CommandForm';
import type { Action } from '../../ui/actions';
import { attachAction } from '../documents/actions';
import { Preamble, ReasonField } from '../fields';
import { useCase } from '../record';
import type { Entry } from '../register/query';
import { FileEntriesDialog } from './FileEntriesDialog';
import { FileEntryDialog, type Motion } from './FileEntryDialog';

const CORRECTIONS = {
  strikeDocketEntry: {
    verb: 'Strike',
    done: 'struck',
    effect:
      'It stays in the register, marked as struck. What it recorded, and whatever depended on that, no longer counts.',
  },
  restoreDocketEntry: {
    verb: 'Restore',
    done: 'restored',
    effect: 'It counts again, with everything that was struck along with it.',
  },
};

function CorrectionDialog({
  command,
  entry,
}: {
  command: keyof typeof CORRECTIONS;
  entry: Entry;
}): ReactNode {
  const { id } = useCase();
  const { verb, done, effect } = CORRECTIONS[command];
  return (
    <CommandDialog
      command={command}
      title={`${verb} entry ${entry.number}`}
      fixed={{ caseId: id, number: entry.number }}
      done={`Entry ${entry.number} ${done}.`}
    >
      <Preamble>
        <b>{entry.title}</b>, filed {formatDay(entry.filedOn)}. {effect}
      </Preamble>
      <ReasonField />
    </CommandDialog>
  );
}

export const fileEntriesAction: Action = {
  label: 'File several entries',
  needs: 'FILE_ENTRIES',
  dialog: <FileEntriesDialog />,
};

export function answerAction(motion: Motion): Action {
  return {
    label: 'File a response or ruling',
    needs: 'FILE_ENTRIES',
    dialog: <FileEntryDialog answering={motion} />,
  };
}

export function entryActions(entry: Entry): Action[] {
  return [
    {
      ...answerAction({ ...entry, entryNumber: entry.number }),
      when: entry.kind === 'MOTION' && !entry.struck && !entry.carriedFrom,
    },
    attachAction(entry),
    {
      label: 'Strike',
      needs: 'STRIKE_ENTRIES',
      when: entry.strikable && !entry.struck,
      dialog: <CorrectionDialog command="strikeDocketEntry" entry={entry} />,
    },
    {
      label: 'Restore',
      needs: 'STRIKE_ENTRIES',
      when: entry.struck,
      dialog: <CorrectionDialog command="restoreDocketEntry" entry={entry} />,
    },
  ];
}
