// Plays one scenario: an end state of the study, or a scenario file.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { address, useGet } from "../api";
import { History } from "../charts/history";
import { Moment } from "../charts/moment";
import { SideView } from "../charts/side";
import { t } from "../language";
import type { Film, Results, Revision, Walker } from "../model";
import { clock, fixed, plain, short } from "../number";
import { folder } from "../state/folder";
import { at, go, link } from "../state/route";
import { useStudy } from "../state/study";
import { Choice } from "./choice";
import { Downloads } from "./documents";
import { answersOf } from "./endstates";
import { Behind, chosenCase } from "./results";
import { Computed, type Shown, Warnings } from "./status";

const speeds = [5, 15, 30, 60];
const reaches = [150, 400, 1000];

/** Returns the time of a film, which runs from its start unless the user prefers stillness. */
function useClock(end: number, speed: number): [number, boolean, (time: number, playing: boolean) => void] {
  const [state, setState] = useState({ time: 0, playing: !matchMedia("(prefers-reduced-motion)").matches });
  useEffect(() => {
    let last: number | undefined;
    const tick = (now: number) => {
      const passed = (Math.min(now - (last ?? now), 200) / 1000) * speed;
      last = now;
      setState((old) =>
        old.playing ? { time: Math.min(old.time + passed, end), playing: old.time + passed < end } : old,
      );
      frame = requestAnimationFrame(tick);
    };
    let frame = state.playing ? requestAnimationFrame(tick) : 0;
    return () => cancelAnimationFrame(frame);
  }, [state.playing, speed, end]);
  return [state.time, state.playing, (time, playing) => setState({ time, playing })];
}

function Player({ run }: { run: Shown<Film> }): JSX.Element {
  const { result: film, input_sha256: checksum } = run;
  const end = film.time_s.at(-1) ?? 0;
  const [speed, setSpeed] = useState(15);
  const [reach, setReach] = useState(400);
  const [time, playing, seek] = useClock(end, speed);
  const moment = new Moment(film, time);
  const count = (state: string) => {
    // The model follows a group to its exit even if its members die on the way.
    const size = ({ people, death }: Walker) => people * (state === "out" ? 1 - death : 1);
    return fixed(
      film.walkers.reduce((sum, w) => sum + (moment.walker(w)?.state === state ? size(w) : 0), 0),
      0,
    );
  };
  const facts = [
    [t("Waiting"), count("waiting")],
    [t("Escaping"), count("walking")],
    [t("In safety"), count("out")],
    [t("People caught in all"), fixed(film.people, 0)],
    [t("Expected deaths"), short(film.fatalities)],
    [t("Expected injuries"), short(film.injuries)],
  ];
  const histories: [string, string, number[]][] = [
    [t("Heat release"), "MW", film.heat_release_mw],
    [t("Air velocity"), "m/s", film.velocity_m_s],
    [
      t("Jet fans running"),
      "",
      film.time_s.map((_, i) => film.fans?.reduce((sum, { running }) => sum + Math.abs(running[i] ?? 0), 0) ?? 0),
    ],
    [t("Smoke extraction"), "m³/s", film.extraction_m3_s],
  ];
  return (
    <>
      <p class="note">{answersOf([[t("Tube"), film.tube.name], ...(film.path ?? [])])}</p>
      <div class="tools player">
        <button type="button" name="play" class="primary" onClick={() => seek(time >= end ? 0 : time, !playing)}>
          {playing ? t("Pause") : t("Play")}
        </button>
        <input
          type="range"
          name="time"
          aria-label={t("Time")}
          aria-valuetext={clock(time)}
          min={0}
          max={end}
          step={5}
          value={time}
          onInput={(event) => seek(event.currentTarget.valueAsNumber, false)}
        />
        <span class="clock">{`${clock(time)} / ${clock(end)} min`}</span>
        <Choice
          title={t("Speed")}
          name="speed"
          value={String(speed)}
          options={speeds.map((each) => [String(each), `${each} ×`])}
          onChange={(value) => setSpeed(Number(value))}
        />
        <Choice
          title={t("Stretch")}
          name="reach"
          value={String(reach)}
          options={[...reaches.map((each) => [String(each), `± ${each} m`] as const), ["Infinity", t("whole tube")]]}
          onChange={(value) => setReach(Number(value))}
        />
      </div>
      <SideView moment={moment} reach={reach} checksum={checksum} />
      <dl>
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {film.harm_factor !== 1 && (
        <p class="note">
          {t(
            "The toll includes a factor of {0} for rescue and lighting, which the drawing does not show.",
            plain(film.harm_factor),
          )}
        </p>
      )}
      <div class="thirds">
        {histories.map(
          ([title, unit, series]) =>
            series.some((value) => value !== 0) && (
              <History key={unit} title={title} unit={unit} series={series} moment={moment} checksum={checksum} />
            ),
        )}
      </div>
    </>
  );
}

/** Offers the grave scenarios of a simulated hazard, the most frequent first. */
function Suggestions({ run }: { run: Shown<Results> }): JSX.Element | null {
  const own = chosenCase(run.result.cases);
  const hazard = own?.hazards.find((each) => each.harm_model);
  return own && hazard ? (
    <Behind run={run} own={own} hazard={hazard.name} n={Math.min(10, hazard.fn?.length || 1)} />
  ) : null;
}

export function ScenarioView(): JSX.Element {
  const study = useStudy();
  const [state, scenario] = [at("state"), at("scenario")];
  const files = folder.value?.files.filter(({ kind }) => kind === "scenario") ?? [];
  const caseName = (scenario ? study.focus.value?.name : state?.split("/")[0]) ?? "";
  const onDisk = useGet<Revision>(
    scenario && address(`api/files/${scenario}`, [["visit", String(study.visits.value)]]),
  );
  const order = study.order(
    "scenario",
    scenario ? { scenario, cases: [caseName], stamp: onDisk.value?.version } : { end_state: state },
  );
  return (
    <>
      <div class="tools">
        {state || scenario ? (
          <span class="grow">
            <b>{t("In the case {0}", caseName)}</b> ·{" "}
            <a href={link({ state: undefined, scenario: undefined })}>{t("Choose another scenario")}</a>
          </span>
        ) : (
          <span class="grow">
            {t(
              "Choose a scenario to watch: here, behind a point of an F-N curve, or at the end of a path through the event tree.",
            )}
          </span>
        )}
        {files.length > 0 && (
          <Choice
            title={t("Scenario file")}
            name="scenario"
            value={scenario ?? ""}
            options={[["", ""], ...files.map(({ name }) => [name, name] as const)]}
            onChange={(name) => go({ scenario: name || undefined })}
          />
        )}
      </div>
      {state || scenario ? (
        <Computed<Film> key="film" job={study.jobs.scenario} order={order} follow={!onDisk.loading}>
          {(run) => (
            <>
              <Player key={run.id} run={run} />
              <Warnings warnings={run.warnings} />
              <Downloads run={run} />
              <p class="note code">{run.result.scenario}</p>
            </>
          )}
        </Computed>
      ) : (
        <Computed<Results> key="list" job={study.jobs.study} order={study.order("study")} follow>
          {(run) => <Suggestions run={run} />}
        </Computed>
      )}
    </>
  );
}
