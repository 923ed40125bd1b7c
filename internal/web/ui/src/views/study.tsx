// An open study: its tabs, its saving, and what must be said about the file.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { connected, download } from "../api";
import { t } from "../language";
import type { StudyFile } from "../state/file";
import { at, link } from "../state/route";
import { type Study, StudyContext } from "../state/study";
import { OptimizeView, ReportView, UncertaintyView } from "./documents";
import { EditorView } from "./editor";
import { ResultsView } from "./results";
import { ScenarioView } from "./scenario";
import { TreeView } from "./tree";

interface View {
  id?: string;
  title: () => string;
  layout: string;
  Content: () => JSX.Element;
}

const editor: View = { title: () => t("Study"), layout: "editor", Content: EditorView };
const views: View[] = [
  editor,
  { id: "results", title: () => t("Results"), layout: "page", Content: ResultsView },
  { id: "tree", title: () => t("Event tree"), layout: "page", Content: TreeView },
  { id: "scenario", title: () => t("Scenario"), layout: "page", Content: ScenarioView },
  { id: "uncertainty", title: () => t("Uncertainty"), layout: "page filling", Content: UncertaintyView },
  { id: "optimize", title: () => t("Optimisation"), layout: "page filling", Content: OptimizeView },
  { id: "report", title: () => t("Report"), layout: "page filling", Content: ReportView },
];

function useWindowEvents(study: Study): void {
  useEffect(() => {
    const { file } = study;
    const press = (event: KeyboardEvent) => {
      const key = event.ctrlKey || event.metaKey ? (event.shiftKey ? "shift " : "") + event.key.toLowerCase() : "";
      // A field that is no part of the study has the browser's own history.
      const own = !(event.target instanceof HTMLInputElement && event.target.closest(".ask, .cm-panel, [type=search]"));
      const action = key === "s" ? file.save : own && { z: file.undo, y: file.redo, "shift z": file.redo }[key];
      if (action && !event.altKey) {
        event.preventDefault();
        action.call(file);
      }
    };
    const controller = new AbortController();
    const options = { signal: controller.signal };
    addEventListener("keydown", press, options);
    addEventListener("focus", () => study.refresh(), options);
    addEventListener("beforeunload", (event) => file.atRisk.value && event.preventDefault(), options);
    return () => controller.abort();
  }, [study]);
}

function Banners({ file }: { file: StudyFile }): JSX.Element {
  const rescue = () => download(file.name.replace(/^.*\//, ""), new Blob([file.text.value]));
  return (
    <div role="alert">
      {!connected.value && (
        <div class="banner offline">
          <span>
            {t(
              "The server cannot be reached. Your changes are kept in this browser: start tunnelrisk serve again, and open the address that it prints.",
            )}
          </span>
          <button type="button" onClick={rescue}>
            {t("Download the study")}
          </button>
        </div>
      )}
      {file.conflict.value && (
        <div class="banner conflict">
          <span>{t("The file has changed on disk since you began to edit it, and will not be overwritten.")}</span>
          <button type="button" name="copy" onClick={() => file.saveCopy()}>
            {t("Save mine as a copy")}
          </button>
          <button type="button" name="revert" onClick={() => file.revert()}>
            {t("Take the one on disk")}
          </button>
        </div>
      )}
      {file.notice.value && <div class="banner notice">{file.notice}</div>}
    </div>
  );
}

export function StudyView({ study }: { study: Study }): JSX.Element {
  const { file } = study;
  useWindowEvents(study);
  const view = views.find(({ id }) => id === at("view")) ?? editor;
  return (
    <StudyContext.Provider value={study}>
      <div class="tabs">
        <nav aria-label={t("Views")}>
          {views.map((each) => (
            <a key={each.id} href={link({ view: each.id })} aria-current={each === view ? "page" : undefined}>
              {each.title()}
            </a>
          ))}
        </nav>
        <button
          type="button"
          name="undo"
          aria-label={t("Undo")}
          title={t("Undo")}
          disabled={file.past.value.length === 0}
          onClick={() => file.undo()}
        >
          ↶
        </button>
        <button
          type="button"
          name="redo"
          aria-label={t("Redo")}
          title={t("Redo")}
          disabled={file.future.value.length === 0}
          onClick={() => file.redo()}
        >
          ↷
        </button>
        <button type="button" name="discard" disabled={!file.unsaved.value} onClick={() => file.revert()}>
          {t("Discard changes")}
        </button>
        <button type="button" name="save" class="primary" disabled={!file.unsaved.value} onClick={() => file.save()}>
          {file.unsaved.value ? t("Save") : t("Saved")}
        </button>
      </div>
      <Banners file={file} />
      <main key={view.id} class={view.layout}>
        <view.Content />
      </main>
    </StudyContext.Provider>
  );
}
