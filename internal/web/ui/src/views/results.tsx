// The results of the whole study: the verdict, the cases side by side, and the F-N curves with what lies behind them.

import type { JSX } from "preact";
import { address, useGet } from "../api";
import { Curves, type Series } from "../charts/curves";
import { ink, pen, referencePen } from "../charts/style";
import { heading, t } from "../language";
import type { Case, Curve, Point, Results } from "../model";
import { share, short, whole } from "../number";
import { at, go, link } from "../state/route";
import { useStudy } from "../state/study";
import { CaseTable, Differences, HazardTable, hazardsOf, TargetTable } from "./cases";
import { CaseChoice, Choice, caseOptions } from "./choice";
import { answersOf, PlayLink, placeOf } from "./endstates";
import { Caution, Computed, type Shown, Warnings } from "./status";

const goods = "dangerous-goods";

/** Returns the case that the address names, or else the first that is not the reference. */
export function chosenCase(cases: Case[]): Case | undefined {
  return cases.find((c) => c.name === at("case")) ?? cases.find((c) => c.verdict !== "reference") ?? cases[0];
}

export function Behind({
  run,
  own,
  hazard,
  n,
}: {
  run: Shown<Results>;
  own: Case;
  hazard: string;
  n: number;
}): JSX.Element {
  const query: [string, string][] = [
    ["case", own.name],
    ["hazard", hazard],
    ["n", String(n)],
  ];
  const { value: point, problem, loading } = useGet<Point>(address(`api/runs/${run.id}/point`, query));
  if (!point) {
    return problem ? <Caution>{problem}</Caution> : <progress />;
  }
  const total = point.frequency_per_year;
  const listed = point.largest.reduce((sum, state) => sum + state.adds_per_year, 0);
  return (
    <div class={loading ? "behind stale" : "behind"}>
      <p role="status">
        {total > 0
          ? t(
              "{0} or more deaths: {1} times a year in the whole tunnel, from {2} end states. Those listed make up {3} of it.",
              whole(n),
              short(total),
              whole(point.count),
              share(listed, total),
            )
          : t("No end state has {0} or more deaths.", whole(n))}
      </p>
      <div class="scroll">
        <table>
          <thead>
            <tr>
              <th scope="col">{t("End state")}</th>
              <th scope="col" class="number">
                {t("Share")}
              </th>
              <th scope="col" class="number">
                {t("Mean toll")}
              </th>
              <th />
            </tr>
          </thead>
          <tbody>
            {point.largest.map((state) => (
              <tr key={state.name}>
                <td>
                  <a
                    href={link({
                      view: "tree",
                      hazard: state.hazard,
                      answers: JSON.stringify(state.path.slice(1).map(([, answer]) => answer)),
                    })}
                  >
                    {heading(state.hazard)}, {placeOf(state)}
                  </a>
                  <small>{answersOf(state.path.slice(1))}</small>
                </td>
                <td class="number">{share(state.adds_per_year, total)}</td>
                <td class="number">{short(state.fatalities)}</td>
                <td>
                  <PlayLink state={state} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

function Frequencies({ run, own }: { run: Shown<Results>; own: Case }): JSX.Element {
  const { cases, method } = run.result;
  const hazards = hazardsOf(cases);
  const hazard = hazards.find((name) => name === at("curve")) ?? "";
  const n = Math.max(1, Math.round(Number(at("n")) || 10));
  // Dangerous goods are judged for a km of tube, against a line.
  const adr = hazard === goods || (method === "adr" && hazards.length === 1) ? own.adr : undefined;
  const others = cases.filter((c) => c.verdict !== "reference");
  const series = cases.map((c): Series => {
    const curve = (hazard ? c.hazards.find(({ name }) => name === hazard) : c.total)?.fn ?? [];
    const km = (adr && c.adr?.tube_km) || 1;
    return {
      name: c.name,
      points: curve.map(([deaths, f]) => [deaths, f / km]),
      pen: others.includes(c) ? pen(others.indexOf(c)) : referencePen,
    };
  });
  if (adr) {
    const { constant, exponent, from, to } = adr.line;
    const points: Curve = [from, to].map((deaths) => [deaths, constant / deaths ** exponent]);
    series.push({ name: t("comparison line"), points, pen: { stroke: ink, "stroke-width": 2.5 }, limit: true });
  }
  return (
    <section>
      <h2>{t("Frequency against number of deaths")}</h2>
      <div class="tools">
        <Choice
          title={t("Hazard")}
          name="curve"
          value={hazard}
          options={[["", t("Total")], ...hazards.map((name) => [name, heading(name)] as const)]}
          onChange={(curve) => go({ curve })}
        />
        <CaseChoice own={own.name} cases={cases} />
        <label class="choice">
          {t("Number of deaths N")}
          <input type="number" name="n" min={1} value={n} onChange={(event) => go({ n: event.currentTarget.value })} />
        </label>
      </div>
      <div class="halves">
        <Curves
          series={series}
          axis={
            adr ? t("Frequency of N or more deaths, a km of tube and year") : t("Frequency of N or more deaths, a year")
          }
          picked={{ name: own.name, n }}
          onPick={(name, deaths) => go({ case: name, n: String(deaths) })}
          checksum={run.input_sha256}
        />
        <Behind run={run} own={own} hazard={hazard} n={n} />
      </div>
    </section>
  );
}

function Comparison({ results, own }: { results: Results; own: Case }): JSX.Element {
  const others = results.cases.filter((c) => c !== own);
  const other = others.find((c) => c.name === at("against")) ?? others[0];
  return (
    <section>
      <h2>{other ? t("Two cases side by side") : t("The case in detail")}</h2>
      {other && (
        <div class="tools">
          <CaseChoice name="compared" own={own.name} cases={results.cases} />
          <Choice
            title={t("against")}
            name="against"
            value={other.name}
            options={caseOptions(others)}
            onChange={(against) => go({ against })}
          />
        </div>
      )}
      <div class="halves">
        <HazardTable own={own} other={other} />
        <div>
          <TargetTable own={own} />
          {other && <Differences results={results} own={own} other={other} />}
        </div>
      </div>
    </section>
  );
}

export function ResultsView(): JSX.Element {
  const study = useStudy();
  return (
    <Computed<Results> job={study.jobs.study} order={study.order("study")} follow>
      {(run) => {
        const own = chosenCase(run.result.cases);
        return (
          <>
            <p class="lead">{run.summary}</p>
            <Warnings warnings={run.warnings} />
            <CaseTable cases={run.result.cases} />
            {own && <Frequencies run={run} own={own} />}
            {own && <Comparison results={run.result} own={own} />}
          </>
        );
      }}
    </Computed>
  );
}
