import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatLongDay } from '../format/days';
import { counted } from '../format/words';
import { useCourt } from '../session/session';
import classes from './GridView.module.css';
import { awayInWords, type Day } from './period';
import type { Place } from './place';
import type { DocketLine, Sitting } from './query';
import { Availability, pathToSitting, shortWeekday } from './words';

function SittingCard({ sitting, isBrief }: { sitting: Sitting; isBrief: boolean }): ReactNode {
  const { id, time, name, judge, room, hearingCount, isCancelled } = sitting;
  const state = isCancelled ? 'cancelled' : hearingCount > 0 ? 'booked' : 'empty';
  return (
    <Link to={pathToSitting(id)} className={classes.card} data-state={state}>
      <span className={classes.title}>
        {time} {name} {isBrief && hearingCount > 0 && `(${hearingCount})`}
      </span>
      {isBrief && isCancelled && <span className="visually-hidden">Canceled</span>}
      {!isBrief && (
        <>
          <span>{judge.name}</span>
          <span>{room.name}</span>
          {hearingCount > 0 && <b>{counted(hearingCount, 'case')}</b>}
          <span>
            <Availability sitting={sitting} />
          </span>
        </>
      )}
    </Link>
  );
}

function HearingCard({ line, isBrief }: { line: DocketLine; isBrief: boolean }): ReactNode {
  const { setting, type } = line;
  return (
    <Link to={`/cases/${line.case.id}/hearings`} className={classes.card} data-state="single">
      <span className={classes.title}>
        {setting.time} <span className="nowrap">{line.case.number}</span>
      </span>
      {!isBrief && (
        <>
          <span>{type.name}</span>
          <span>{setting.judge.name}</span>
          <span>{setting.room.name}</span>
        </>
      )}
    </Link>
  );
}

function Cell({ shown, place }: { shown: Day; place: Place }): ReactNode {
  const { today } = useCourt();
  const { day, closures, leave, sittings, lines } = shown;
  const isBrief = place.view === 'month';
  const cards = [
    ...sittings.map((sitting) => ({
      time: sitting.time,
      card: <SittingCard key={sitting.id} {...{ sitting, isBrief }} />,
    })),
    ...lines.map((line) => ({
      time: line.setting.time,
      card: <HearingCard key={line.id} {...{ line, isBrief }} />,
    })),
  ];
  const isAside = closures.length > 0 || (isBrief && day.slice(0, 7) !== place.day.slice(0, 7));
  return (
    <li className={classes.day} data-aside={isAside || undefined}>
      <Link
        to={place.addressWith({ view: 'day', day })}
        className={classes.date}
        title={formatLongDay(day)}
        aria-current={day === today ? 'date' : undefined}
      >
        {shortWeekday(day)} {Number(day.slice(8))}
      </Link>
      {closures.map(({ name }) => (
        <span key={name} className={`${classes.note} tone-warning`}>
          Closed: {name}
        </span>
      ))}
      {leave.map((away) => (
        <span key={away.id} className={`${classes.note} tone-neutral`}>
          {awayInWords(away)}
        </span>
      ))}
      {cards.toSorted((a, b) => a.time.localeCompare(b.time)).map(({ card }) => card)}
    </li>
  );
}

/** A week or a month, seven days across. */
export function GridView({ days, place }: { days: readonly Day[]; place: Place }): ReactNode {
  return (
    <ol className={classes.grid} data-view={place.view} aria-label="Days">
      {days.map((shown) => (
        <Cell key={shown.day} {...{ shown, place }} />
      ))}
    </ol>
  );
}
