import type { TableName } from '@courtroll/courts';
import { defineTimer, type Command, type Subject, type Task, type Timer } from '@courtroll/kernel';
import type { z } from 'zod';
import { caseOnRecord, type CaseFile } from './case-file';

type Tasks<Input> = readonly Task<Omit<Input, 'caseId'>>[];

/** Declares a timer that watches each case. The input of its tasks gains `caseId`. */
export function defineCaseTimer<
  Input extends z.ZodObject,
  Result extends z.ZodObject,
  Loaded extends Subject,
>(timer: {
  name: string;
  tables?: readonly TableName[];
  command: Command<Input, Result, Loaded>;
  tasks(file: CaseFile): Tasks<NoInfer<z.input<Input>>> | Promise<Tasks<NoInfer<z.input<Input>>>>;
}): Timer {
  return defineTimer({
    ...timer,
    streamKind: 'case',
    async tasks(caseId, tx) {
      const tasks = await timer.tasks(await caseOnRecord(tx, caseId));
      return tasks.map((task) => ({ ...task, input: { ...task.input, caseId } as z.input<Input> }));
    },
  });
}
