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

/** For what takes one press and no form, such as checking someone in. */
export function useQuick(): Quick {
  const [message, setMessage] = useState<string>();
  return {
    async send(name, input) {
      const { refusal } = await sendCommand(name, input as object, { commandId: newCommandId() });
      setMessage(refusal?.message);
      return !refusal;
    },
    refusal: message && (
      <Notice tone="critical" role="alert">
        {withReadableDays(message)}
      </Notice>
    ),
  };
}
