// The event tree of one hazard, to walk down to its end states.

import type { JSX } from "preact";
import { address, useGet } from "../api";
import { Tree } from "../charts/tree";
import { heading, t } from "../language";
import type { Case, Results, Way } from "../model";
import { column, short } from "../number";
import { at, go } from "../state/route";
import { useStudy } from "../state/study";
import { CaseChoice, Choice } from "./choice";
import { PlayLink, placeOf } from "./endstates";
import { chosenCase } from "./results";
import { Caution, Computed, type Shown } from "./status";

function chosenAnswers(): string[] {
  try {
    return [JSON.parse(at("answers") ?? "[]")].flat().map(String);
  } catch {
    return [];
  }
}

function Places({ way }: { way: Way }): JSX.Element {
  const frequency = column(way.end_states.map((state) => state.frequency_per_year));
  const deaths = column(way.end_states.map((state) => state.fatalities));
  return (
    <div class="scroll tall">
      <table>
        <caption>{t("The end state of this path, at each place")}</caption>
        <thead>
          <tr>
            <th scope="col">{t("Place")}</th>
            <th scope="col" class="number">
              {t("Events a year")}
            </th>
            <th scope="col" class="number">
              {t("Mean toll")}
            </th>
            <th />
          </tr>
        </thead>
        <tbody>
          {way.end_states.map((state) => (
            <tr key={state.name}>
              <th scope="row">{placeOf(state)}</th>
              <td class="number">{frequency(state.frequency_per_year)}</td>
              <td class="number">{deaths(state.fatalities)}</td>
              <td>
                <PlayLink state={state} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Walk({ run, own }: { run: Shown<Results>; own: Case }): JSX.Element {
  const hazard =
    own.hazards.find(({ name }) => name === at("hazard")) ??
    own.hazards.find(({ name }) => name === "fire") ??
    own.hazards[0];
  const query: [string, string][] = [
    ["case", own.name],
    ["hazard", hazard?.name ?? ""],
    ...chosenAnswers().map((answer): [string, string] => ["answer", answer]),
  ];
  const { value: way, problem, loading } = useGet<Way>(hazard && address(`api/runs/${run.id}/tree`, query));
  const choose = (depth: number, answer: string) =>
    go({
      answers: JSON.stringify(
        way?.levels.map((level, i) => (i === depth ? answer : level.answers[level.chosen]?.name)),
      ),
    });
  return (
    <>
      <div class="tools">
        <CaseChoice own={own.name} cases={run.result.cases} />
        <Choice
          title={t("Hazard")}
          name="hazard"
          value={hazard?.name ?? ""}
          options={own.hazards.map(({ name }) => [name, heading(name)])}
          onChange={(name) => go({ hazard: name, answers: undefined })}
        />
        {hazard && (
          <span class="grow">
            {t("{0} events and {1} deaths a year", short(hazard.frequency_per_year), short(hazard.fatalities_per_year))}
          </span>
        )}
        <button type="button" onClick={() => go({ answers: undefined })}>
          {t("Follow the greatest risk")}
        </button>
      </div>
      {problem && <Caution>{problem}</Caution>}
      {loading && !way && <progress />}
      {way && (
        <div class={loading ? "walk stale" : "walk"}>
          <Tree way={way} onChoose={choose} checksum={run.input_sha256} />
          <Places way={way} />
        </div>
      )}
    </>
  );
}

export function TreeView(): JSX.Element {
  const study = useStudy();
  return (
    <Computed<Results> job={study.jobs.study} order={study.order("study")} follow>
      {(run) => {
        const own = chosenCase(run.result.cases);
        return own && <Walk run={run} own={own} />;
      }}
    </Computed>
  );
}
