import { useState, type ReactNode } from 'react';
import { newCommandId, sendCommand } from '../api/commands';
import type { CommandInput, CommandName } from '../api/graphql';
import { withReadableDays } from '../format/days';
import { Notice } from '../ui/Notice';

export interface Quick {
  /** True if it was accepted. */
  send<Name extends CommandName>(name: Name, input: CommandInput<Name>): Promise<boolean>;
  /** The last refusal, to be put on the screen. */
  readonly refusal: ReactNode;
}

/** For what takes one press and no form. A refusal is shown only while `situation` stays the same. */
export function useQuick(situation = ''): Quick {
  const [last, setLast] = useState<{ situation: string; message?: string }>();
  const message = last?.situation === situation && last.message;
  return {
    async send(name, input) {
      const { refusal } = await sendCommand(name, input as object, { commandId: newCommandId() });
      setLast({ situation, message: refusal?.message });
      return !refusal;
    },
    refusal: message && (
      <Notice tone="critical" role="alert">
        {withReadableDays(message)}
      </Notice>
    ),
  };
}
