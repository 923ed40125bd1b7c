// All that the workbench holds about the open study.

import { computed, effect, signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { address, call, messageOf, Refusal } from "../api";
import type { Checked, Fault, Outline } from "../model";
import type { Path } from "../yaml/data";
import { offsetOf, pathAt } from "../yaml/place";
import type { StudyFile } from "./file";
import { Job, type Order } from "./job";
import { at } from "./route";

const checkDelay = 300;

/** A fault or a warning, with its place in the text that was checked. */
export interface Finding extends Fault {
  severity: "error" | "warning";
  offset?: number;
  path?: Path;
}

export class Study {
  readonly jobs = {
    verdict: new Job(),
    study: new Job(),
    scenario: new Job(),
    uncertainty: new Job(),
    optimize: new Job(),
  };
  readonly checked = signal<{ text: string; findings: Finding[] } | undefined>(undefined);
  /** Is that of the last text without faults. */
  readonly outline = signal<Outline | undefined>(undefined);
  readonly current = computed(() => this.checked.value?.text === this.file.text.value);
  readonly findings = computed(() => this.checked.value?.findings ?? []);
  readonly faulty = computed(() => this.findings.value.some((finding) => finding.severity === "error"));
  readonly valid = computed(() => this.current.value && !this.faulty.value);
  /** Is the case that the drawing and the verdict beside the forms are about. */
  readonly focus = computed(() => {
    const cases = this.outline.value?.cases ?? [];
    return cases.find((c) => c.name === at("case")) ?? cases.find((c) => !c.reference) ?? cases[0];
  });
  /** Explains the field that has the keyboard's focus. */
  readonly hint = signal("");
  /** Counts the times that the user has come back, perhaps from changing a file. */
  readonly visits = signal(0);
  private readonly stopChecking: () => void;

  constructor(readonly file: StudyFile) {
    this.stopChecking = effect(() => {
      const text = file.text.value;
      const url = address("api/check", [["visit", String(this.visits.value)]]);
      const controller = new AbortController();
      const timer = setTimeout(() => this.check(url, text, controller.signal), file.typing() ? checkDelay : 0);
      return () => {
        clearTimeout(timer);
        controller.abort();
      };
    });
  }

  order(job: Order["job"], more: Partial<Order> = {}): Order {
    const stamp = `${this.outline.value?.input_sha256} ${more.stamp ?? ""}`;
    return { job, file: this.file.name, text: this.file.text.value, ...more, stamp };
  }

  /** Looks whether another program has changed the study, or a file that it names. */
  refresh(): void {
    this.file.refresh();
    this.visits.value++;
  }

  close(): void {
    this.stopChecking();
    for (const job of Object.values(this.jobs)) {
      job.cancel();
    }
  }

  private async check(url: string, text: string, abort: AbortSignal): Promise<void> {
    const { name, tree } = this.file;
    const answer = await call<Checked>("POST", url, { file: name, text }, abort).catch((error): Checked | undefined =>
      error instanceof Refusal
        ? { faults: [{ file: name, line: 0, column: 0, text: messageOf(error) }], warnings: [] }
        : undefined,
    );
    if (!answer || abort.aborted) {
      return;
    }
    const placed =
      (severity: Finding["severity"]) =>
      (fault: Fault): Finding => {
        const offset = fault.file === name && fault.line > 0 ? offsetOf(text, fault.line, fault.column) : undefined;
        return {
          ...fault,
          severity,
          offset,
          path: offset !== undefined && tree.value ? pathAt(tree.value, offset) : undefined,
        };
      };
    this.outline.value = answer.outline ?? this.outline.value;
    this.checked.value = {
      text,
      findings: [...answer.faults.map(placed("error")), ...answer.warnings.map(placed("warning"))],
    };
  }
}

export const StudyContext = createContext<Study | undefined>(undefined);

export function useStudy(): Study {
  const study = useContext(StudyContext);
  if (!study) {
    throw new Error("no study is open");
  }
  return study;
}
