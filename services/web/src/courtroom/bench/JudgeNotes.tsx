import { Textarea } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useMay } from '../../session/session';
import { Panel } from '../../ui/Page';
import { useQuick } from '../quick';

const SAVE_AFTER_MS = 3000;

/** Saved by itself, and also as it leaves the screen: the clerk may call the next case at any moment. */
export function JudgeNotes({ caseId, kept }: { caseId: string; kept: string | null }): ReactNode {
  const may = useMay();
  const { send, refusal } = useQuick();
  const [typed, setTyped] = useState<string>();
  const save = useDebouncedCallback(
    (text: string) => void send('keepJudgeNotes', { caseId, text: text.trim() || null }),
    { delay: SAVE_AFTER_MS, flushOnUnmount: true },
  );
  if (!may('SIGN_ORDERS')) return null;
  const isSaved = typed === undefined || typed.trim() === (kept ?? '');
  return (
    <div className="no-print">
      <Panel
        title="Your private notes"
        actions={typed !== undefined && (isSaved ? 'Saved' : 'Not saved yet')}
        padded
      >
        <Textarea
          aria-label="Private notes"
          placeholder="Only you can read these."
          autosize
          minRows={2}
          maxLength={20_000}
          value={typed ?? kept ?? ''}
          onChange={({ target }) => {
            setTyped(target.value);
            save(target.value);
          }}
          onBlur={() => save.flush()}
        />
        {refusal}
      </Panel>
    </div>
  );
}
