// The study in forms or as text, beside its drawing and its verdict.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { TunnelDrawing } from "../charts/tunnel";
import { idOf } from "../forms/inputs";
import { MeasureTicks } from "../forms/measures";
import { type Page, pageAt, pagesOf } from "../forms/pages";
import { heading, t } from "../language";
import type { Results } from "../model";
import { at, go, link } from "../state/route";
import { type Finding, useStudy } from "../state/study";
import { recall, remember } from "../storage";
import { get, keys, type Path } from "../yaml/data";
import { HazardTable, TargetTable, Verdict } from "./cases";
import { CaseChoice } from "./choice";
import { Caution, Computed } from "./status";
import { jump, TextEditor } from "./text";

/** Moves the focus to the field of a path, or to the nearest that encloses it. */
function focusField(path: Path): void {
  const field = path.map((_, i) => document.getElementById(idOf(path.slice(0, i + 1)))).findLast(Boolean);
  for (let outer = field?.closest("details"); outer; outer = outer.parentElement?.closest("details")) {
    outer.open = true;
  }
  field?.scrollIntoView({ block: "center" });
  (field?.querySelector<HTMLElement>("input, select") ?? field)?.focus();
}

function FindingList({ pages, inText }: { pages: Page[]; inText: boolean }): JSX.Element | null {
  const findings = useStudy().findings.value;
  const show = ({ path, offset }: Finding) => {
    const page = path && !inText ? pageAt(pages, path) : undefined;
    if (path && page && document.getElementById("form")) {
      go({ page: page.id });
      requestAnimationFrame(() => focusField(path));
    } else {
      go({ mode: "text" });
      jump.value = offset;
    }
  };
  return findings.length === 0 ? null : (
    <ul class="findings" aria-label={t("Faults and warnings")}>
      {findings.map((finding) => (
        <li key={`${finding.line} ${finding.text}`} class={`finding ${finding.severity}`}>
          <b>{finding.severity === "error" ? t("Fault") : t("Warning")}</b>{" "}
          {finding.offset === undefined ? (
            finding.line > 0 && `${finding.file}:${finding.line}`
          ) : (
            <button type="button" class="link" onClick={() => show(finding)}>
              {t("line {0}", finding.line)}
            </button>
          )}{" "}
          {finding.text}
        </li>
      ))}
    </ul>
  );
}

function Forms({ pages }: { pages: Page[] }): JSX.Element {
  const study = useStudy();
  const page = pages.find(({ id }) => id === at("page")) ?? pages[0];
  if (!study.file.data.value || !page) {
    return (
      <Caution>
        {t(
          "The text is not valid YAML, so the forms cannot show it. Mend the fault in the text, or undo the last change.",
        )}
      </Caution>
    );
  }
  const errors = study.findings.value.filter(({ severity }) => severity === "error");
  const faulty = new Set(errors.map(({ path }) => path && pageAt(pages, path)));
  return (
    <div class="forms">
      <nav aria-label={t("Parts of the study")}>
        {pages.map((each, i) => (
          <div key={each.id}>
            {each.group !== (pages[i - 1]?.group ?? "") && <h3>{each.group}</h3>}
            <a
              href={link({ page: each.id })}
              aria-current={each === page ? "page" : undefined}
              class={faulty.has(each) ? "faulty" : undefined}
            >
              {each.title}
            </a>
          </div>
        ))}
      </nav>
      <div id="form" key={page.id}>
        <h2>{page.id.includes("/") ? `${page.group}: ${page.title}` : page.title}</h2>
        {page.form}
      </div>
    </div>
  );
}

function LiveVerdict({ name }: { name: string }): JSX.Element {
  const study = useStudy();
  const [live, setLive] = useState(recall("live") !== "off");
  const cases = study.outline.value?.cases.filter((c) => c.reference || c.name === name).map((c) => c.name);
  const toggle = () => {
    remember("live", live ? "off" : undefined);
    setLive(!live);
  };
  return (
    <section class="live">
      <div class="tools">
        <h2 class="grow">{t("Risk and verdict")}</h2>
        <label>
          <input type="checkbox" name="live" checked={live} onChange={toggle} /> {t("follow each change")}
        </label>
      </div>
      <Computed<Results> job={study.jobs.verdict} order={study.order("verdict", { cases })} follow={live}>
        {({ result, summary }) => {
          const reference = result.cases.find((c) => c.verdict === "reference");
          const own = result.cases.find((c) => c !== reference) ?? reference;
          return (
            own && (
              <>
                <p class="lead">
                  <Verdict of={own} /> {summary}
                </p>
                {result.method === "ora" ? (
                  <TargetTable own={own} />
                ) : (
                  <HazardTable own={own} other={own === reference ? undefined : reference} />
                )}
              </>
            )
          );
        }}
      </Computed>
    </section>
  );
}

function Beside(): JSX.Element | null {
  const study = useStudy();
  const own = study.focus.value;
  if (!own) {
    return study.faulty.value ? (
      <p class="note">{t("The drawing and the risk appear once the study has no faults.")}</p>
    ) : null;
  }
  const measures = keys(get(study.file.data.value, ["measures"]));
  return (
    <>
      <div class="tools">
        <CaseChoice own={own.name} cases={study.outline.value?.cases ?? []} />
        <span class="note">{own.title}</span>
      </div>
      {own.tubes.length > 0 && (
        <div class={study.faulty.value ? "stale" : undefined}>
          <TunnelDrawing tubes={own.tubes} editable={!own.reference && !study.faulty.value} />
        </div>
      )}
      {measures.length > 0 && !own.reference && (
        <section>
          <h2>{t("Measures in this case")}</h2>
          <MeasureTicks name={own.name} />
        </section>
      )}
      <LiveVerdict name={own.name} />
      {own.departures && (
        <section class={study.faulty.value ? "stale" : undefined}>
          <h2>{t("Departures from the guideline")}</h2>
          <ul>
            {own.departures.map((text) => (
              <li key={text}>{heading(text)}</li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}

export function EditorView(): JSX.Element {
  const study = useStudy();
  const inText = at("mode") === "text";
  const pages = pagesOf(study.file.data.value);
  return (
    <>
      <div class="editing">
        <div class="tools">
          <nav class="switch" aria-label={t("Way of editing")}>
            <a href={link({ mode: undefined })} aria-current={inText ? undefined : "page"}>
              {t("Forms")}
            </a>
            <a href={link({ mode: "text" })} aria-current={inText ? "page" : undefined}>
              {t("Text")}
            </a>
          </nav>
          <p id="hint" class="note grow">
            {inText ? t("Ctrl+Space suggests keys and values, and Ctrl+F searches.") : study.hint}
          </p>
        </div>
        {inText ? <TextEditor /> : <Forms pages={pages} />}
        <FindingList pages={pages} inText={inText} />
      </div>
      <aside>
        <Beside />
      </aside>
    </>
  );
}
