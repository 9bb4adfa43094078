import {
  amend,
  defineSlice,
  type CourtDay,
  type DataOf,
  type Instant,
  type Scope,
} from '@courtroll/kernel';
import {
  CaseCaptioned,
  CaseIdentifierAdded,
  CaseIdentifierRemoved,
  CaseOpened,
  CaseReclassified,
  CaseRenumbered,
  CaseStatusChanged,
  JudgeAssigned,
  type CaseStatus,
} from './events';

export type StatusChange = DataOf<typeof CaseStatusChanged> & { readonly recordedAt: Instant };
export type JudgeAssignment = DataOf<typeof JudgeAssigned>;
export type CaseIdentifier = DataOf<typeof CaseIdentifierAdded>;

/** How a case was typed and placed before it was reclassified. */
export interface FormerClassification {
  readonly caseType: string;
  readonly category?: string;
  readonly location?: string;
  readonly until: Instant;
  readonly reason: string;
}

export interface Case extends DataOf<typeof CaseOpened> {
  readonly court: string;
  readonly formerNumbers: readonly string[];
  readonly formerClassifications: readonly FormerClassification[];
  readonly caption: string;
  readonly isCaptionManual: boolean;
  readonly longTitle?: string;
  readonly status: CaseStatus;
  readonly statusSince: CourtDay;
  readonly statusHistory: readonly StatusChange[];
  readonly judges: readonly JudgeAssignment[];
  readonly identifiers: readonly CaseIdentifier[];
}

export const caseSlice = defineSlice<Case | undefined>(undefined, (on) => {
  on(CaseOpened, (_, opened, { court, recordedAt }) => ({
    ...opened,
    court,
    formerNumbers: [],
    formerClassifications: [],
    caption: '',
    isCaptionManual: false,
    status: 'PENDING',
    statusSince: opened.filedOn,
    statusHistory: [{ status: 'PENDING', on: opened.filedOn, recordedAt }],
    judges: [],
    identifiers: [],
  }));
  on(
    CaseReclassified,
    amend((was, { reason, ...now }, { recordedAt }) => ({
      ...now,
      category: now.category,
      location: now.location,
      formerClassifications: [
        ...was.formerClassifications,
        {
          caseType: was.caseType,
          category: was.category,
          location: was.location,
          until: recordedAt,
          reason,
        },
      ],
    })),
  );
  on(
    CaseRenumbered,
    amend((was, { number }) => ({
      number,
      formerNumbers: [...was.formerNumbers, was.number].filter((former) => former !== number),
    })),
  );
  on(
    CaseCaptioned,
    amend((_, { caption, isManual, longTitle }) => ({
      caption,
      isCaptionManual: isManual,
      longTitle,
    })),
  );
  on(
    CaseStatusChanged,
    amend((was, change, { recordedAt }) => ({
      status: change.status,
      statusSince: change.on,
      statusHistory: [...was.statusHistory, { ...change, recordedAt }],
    })),
  );
  on(
    JudgeAssigned,
    amend(({ judges }, assignment) => ({ judges: [...judges, assignment] })),
  );
  on(
    CaseIdentifierAdded,
    amend(({ identifiers }, added) => ({ identifiers: [...identifiers, added] })),
  );
  on(
    CaseIdentifierRemoved,
    amend(({ identifiers }, { identifierId }) => ({
      identifiers: identifiers.filter((identifier) => identifier.identifierId !== identifierId),
    })),
  );
});

export function scopeOf({
  court,
  caseType,
  level,
}: Pick<Case, 'court' | 'caseType' | 'level'>): Scope {
  return { court, caseType, level };
}

export function isClosed({ status }: Pick<Case, 'status'>): boolean {
  return status === 'CLOSED' || status === 'COMPLETED';
}
