// The files of a run, and the views that consist of a report: the study's own, uncertainty, optimisation and ranking.

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { address, download, messageOf, send } from "../api";
import { choosable } from "../forms/measures";
import { label, t } from "../language";
import { Job, type Order, sameOrder } from "../state/job";
import { at, go, link } from "../state/route";
import { useStudy } from "../state/study";
import { get, keys } from "../yaml/data";
import { Choice } from "./choice";
import { Caution, Computed, type Shown, Status, useRun } from "./status";

const categories = ["A", "B", "C", "D", "E"];
const sampleCounts = ["64", "256", "1024"];

function kindOf(name: string): string {
  const kinds: Record<string, string> = {
    docx: "Word",
    xlsx: "Excel",
    zip: t("Charts (SVG, PNG)"),
    geojson: "GeoJSON",
  };
  const ending = name.slice(name.lastIndexOf(".") + 1);
  if (name.endsWith("-measures.csv")) {
    return `${t("Measures")} (CSV)`;
  }
  return name.startsWith("study.") ? t("Study file") : (kinds[ending] ?? ending.toUpperCase());
}

export function Downloads({ run }: { run: Shown<unknown> }): JSX.Element {
  const [state, setState] = useState<{ busy?: string; problem?: string }>({});
  const stem = run.order.file.replace(/^.*\/|\.\w+$/g, "");
  const save = async (name: string) => {
    setState({ busy: name });
    try {
      const response = await send("GET", address(`api/runs/${run.id}/documents/${name}`));
      download(`${stem}-${name}`, await response.blob());
      setState({});
    } catch (error) {
      setState({ problem: messageOf(error) });
    }
  };
  return (
    <>
      <div class="tools downloads">
        <span>{t("Download")}</span>
        {run.documents.map((name) => (
          <button
            key={name}
            type="button"
            name={name}
            title={`${stem}-${name}`}
            aria-busy={state.busy === name}
            onClick={() => state.busy || save(name)}
          >
            {kindOf(name)}
          </button>
        ))}
        {state.busy && <progress />}
      </div>
      {state.problem && <Caution>{state.problem}</Caution>}
    </>
  );
}

function Report({ run }: { run: Shown<unknown> }): JSX.Element {
  const source = address(`api/runs/${run.id}/documents/${run.documents[0]}`);
  return (
    <>
      <Downloads run={run} />
      <iframe key={source} title={t("Report")} src={source} sandbox="allow-scripts allow-downloads" />
    </>
  );
}

function StudyReport({ job, order, follow }: { job: Job; order: Order; follow?: boolean }): JSX.Element {
  const { file } = useStudy();
  return (
    <Computed job={job} order={order} follow={follow}>
      {(run) => (
        <>
          {file.unsaved.value && (
            <p class="note">
              {t(
                "This report is of unsaved changes. Save the study, so that the report's checksum is that of the file.",
              )}
            </p>
          )}
          <Report run={run} />
        </>
      )}
    </Computed>
  );
}

export function ReportView(): JSX.Element {
  const study = useStudy();
  return <StudyReport job={study.jobs.study} order={study.order("study")} follow />;
}

export function UncertaintyView(): JSX.Element {
  const study = useStudy();
  const samples = sampleCounts.find((count) => count === at("samples")) ?? "256";
  const cases = study.outline.value?.cases ?? [];
  const own =
    at("sampled") === "*"
      ? undefined
      : (cases.find((c) => c.name === at("sampled")) ?? cases.find((c) => !c.reference));
  const chosen = own && cases.filter((c) => c === own || c.reference).map((c) => c.name);
  const given = keys(get(study.file.data.value, ["uncertain"])).length;
  return (
    <>
      <div class="tools">
        <span class="grow">
          {given > 0
            ? t("Uncertain inputs in the study: {0}.", given)
            : t("The study names no uncertain input, so the method's assumed parameters are varied.")}{" "}
          <a href={link({ view: undefined, mode: undefined, page: "uncertain" })}>{t("Edit")}</a>
        </span>
        <Choice
          title={t("Case")}
          name="sampled"
          value={own?.name ?? "*"}
          options={[...cases.filter((c) => !c.reference).map(({ name }) => [name, name] as const), ["*", t("all")]]}
          onChange={(name) => go({ sampled: name })}
        />
        <Choice
          title={t("Samples")}
          name="samples"
          value={samples}
          options={sampleCounts.map((count) => [count, count])}
          onChange={(count) => go({ samples: count })}
        />
      </div>
      <StudyReport
        job={study.jobs.uncertainty}
        order={study.order("uncertainty", { samples: Number(samples), cases: chosen })}
      />
    </>
  );
}

export function OptimizeView(): JSX.Element {
  const study = useStudy();
  const data = study.file.data.value;
  const priced = choosable(data).filter(([, measure]) => get(measure, ["cost"]) instanceof Map);
  const category =
    get(data, ["method"]) === "adr" ? (categories.find((each) => each === at("category")) ?? "A") : undefined;
  return (
    <>
      <div class="tools">
        <span class="grow">
          {t("Finds the cheapest set of measures that suffices. Measures with a cost: {0}.", priced.length)}{" "}
          <a href={link({ view: undefined, mode: undefined, page: "measures" })}>{t("Edit")}</a>
        </span>
        {category && (
          <Choice
            title={label("category")}
            name="category"
            value={category}
            options={categories.map((each) => [each, each])}
            onChange={(chosen) => go({ category: chosen })}
          />
        )}
      </div>
      {priced.length > 0 && <StudyReport job={study.jobs.optimize} order={study.order("optimize", { category })} />}
    </>
  );
}

/** Ranks the structures of an inventory. It is edited in a spreadsheet, and read again on request. */
export function RankingView({ name }: { name: string }): JSX.Element {
  const job = useMemo(() => new Job(), []);
  const [readings, setReadings] = useState(0);
  const order = useMemo((): Order => ({ job: "rank", file: name, stamp: String(readings) }), [name, readings]);
  useEffect(() => {
    job.start(order);
    return () => job.cancel();
  }, [job, order]);
  const run = useRun(job);
  return (
    <main class="page filling">
      <div class="tools">
        <span class="grow">{t("Edit this inventory in your spreadsheet program, save it, and read it again.")}</span>
        <button type="button" onClick={() => setReadings(readings + 1)}>
          {t("Read again")}
        </button>
      </div>
      <Status job={job} order={order} />
      {run && (
        <div class={sameOrder(run.order, order) ? "computed" : "stale"}>
          <Report run={run} />
        </div>
      )}
    </main>
  );
}
