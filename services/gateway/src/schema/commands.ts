import { catalogue } from '@courtroll/catalogue';
import type { Position } from '@courtroll/event-store';
import type { Command } from '@courtroll/kernel';
import { builder } from './builder';
import { inputOf, outputFields, withoutNulls } from './derive';
import { orRefusal } from './outcomes';
import { SECRETS } from './secrets';

interface Answer {
  readonly position: Position;
  readonly repeated: boolean;
}

const Accepted = builder.interfaceRef<Answer>('Accepted').implement({
  description: 'A command that was carried out.',
  fields: (t) => ({
    position: t.expose('position', {
      type: 'Position',
      description: 'Where the command ends in the log.',
    }),
    repeated: t.exposeBoolean('repeated', {
      description: 'True if this is the stored answer to an earlier sending.',
    }),
  }),
});

function addMutation(command: Command): void {
  const title = command.name.replace(/^./, (initial) => initial.toUpperCase());
  const secret = SECRETS.get(command);
  const accepted = builder.objectRef<Answer>(`${title}Accepted`).implement({
    description: `What ${command.name} did.`,
    interfaces: [Accepted],
    fields: (t) => outputFields(t, { ...command.result.shape, ...secret?.fields }),
  });
  const input = inputOf(command.input, { title, description: `The input of ${command.name}.` });
  const outcome = orRefusal(`${title}Outcome`, accepted);
  builder.mutationField(command.name, (t) =>
    t.field({
      type: outcome,
      description: `${command.description}\n\nNeeds the permission ${command.permission}.`,
      args: {
        commandId: t.arg.id({
          required: true,
          description:
            'Your own id for this command, such as a UUID. Sending it again returns the first answer.',
        }),
        input: t.arg({ type: input, required: true, description: 'What to do.' }),
        dryRun: t.arg.boolean({
          description: 'Run every check and give the answer, but write nothing.',
        }),
      },
      async resolve(_, { commandId, input: given, dryRun }, { context }) {
        const answer = await context.execute(command, {
          commandId,
          input: withoutNulls(given),
          dryRun: dryRun ?? false,
        });
        if (!answer.accepted) return answer.refusal;
        const { result, position, repeated } = answer;
        const secrets = repeated || dryRun ? undefined : await secret?.issue(result, context);
        return { ...result, ...secrets, position, repeated };
      },
    }),
  );
}

catalogue.commands.filter(({ internal }) => !internal).forEach(addMutation);
