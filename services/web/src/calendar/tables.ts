import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import type { Choice } from '../forms/fields';
import { useCourt } from '../session/session';

const CALENDAR_TABLES = graphql(`
  query CalendarTables($court: String!, $caseType: String) {
    court(code: $court) {
      judges(first: 500) {
        nodes {
          value: code
          label: name
        }
      }
      rooms(first: 500) {
        nodes {
          value: code
          label: name
        }
      }
      hearingTypes(caseType: $caseType, first: 500) {
        nodes {
          value: code
          label: name
        }
      }
      officers(first: 500) {
        nodes {
          value: code
          label: name
        }
      }
    }
  }
`);

type Tables = Record<'judges' | 'rooms' | 'hearingTypes' | 'officers', Choice<string>[]>;

/** The short lists that the calendar is narrowed by. Each is empty until it has been read. */
export function useCalendarTables(caseType?: string): Tables {
  const { code: court } = useCourt();
  const tables = useRead(CALENDAR_TABLES, { court, caseType }).data?.court;
  return {
    judges: tables?.judges.nodes ?? [],
    rooms: tables?.rooms.nodes ?? [],
    hearingTypes: tables?.hearingTypes.nodes ?? [],
    officers: tables?.officers.nodes ?? [],
  };
}
