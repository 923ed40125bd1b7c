// What every computation shows: its progress, its trouble, and whether its figures still fit the study.

import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { address, useGet } from "../api";
import { t } from "../language";
import type { Fault, Run } from "../model";
import { whole } from "../number";
import { type Job, type Order, sameOrder } from "../state/job";
import { link } from "../state/route";
import { useStudy } from "../state/study";

export function Caution({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="caution" role="alert">
      {children}
    </div>
  );
}

export function Warnings({ warnings }: { warnings: Fault[] }): JSX.Element | null {
  return warnings.length === 0 ? null : (
    <details class="warnings">
      <summary>{t("Warnings: {0}", warnings.length)}</summary>
      <ul>
        {warnings.map(({ text }) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </details>
  );
}

/** Shows the progress of a job, or else the button that starts it if its results do not fit the order. */
export function Status({ job, order, ready = true }: { job: Job; order: Order; ready?: boolean }): JSX.Element {
  const progress = job.progress.value;
  const finished = job.finished.value;
  const due = !sameOrder(finished?.order, order);
  return (
    <>
      {(progress || due) && (
        <div class="status">
          {progress?.total ? (
            <progress key="known" value={progress.done} max={progress.total} />
          ) : (
            progress && <progress key="unknown" />
          )}
          <span role="status">
            {progress &&
              (progress.total
                ? t("{0} of {1} computed", whole(progress.done), whole(progress.total))
                : t("Computing…"))}
            {!progress && (finished ? t("These figures are out of date.") : t("Not computed yet."))}
          </span>
          <button
            type="button"
            name={progress ? "cancel" : "compute"}
            class={progress ? undefined : "primary"}
            disabled={!progress && !ready}
            onClick={() => (progress ? job.cancel() : job.start(order))}
          >
            {progress ? t("Cancel") : t("Compute")}
          </button>
        </div>
      )}
      {job.problem.value && <Caution>{job.problem.value}</Caution>}
    </>
  );
}

export interface Shown<Result> extends Run<Result> {
  order: Order;
}

/** Returns the last run of a job that has arrived. */
export function useRun<Result>(job: Job): Shown<Result> | undefined {
  const finished = job.finished.value;
  const { value, problem } = useGet<Run<Result>>(finished && address(`api/runs/${finished.id}`));
  useEffect(() => {
    if (problem) {
      job.problem.value = problem;
      job.finished.value = undefined;
    }
  }, [job, problem]);
  const order = value && job.orders.get(value.id);
  return value && order && { ...value, order };
}

interface Props<Result> {
  job: Job;
  order: Order;
  /** Says that a changed order starts by itself. Otherwise it waits for the button. */
  follow?: boolean;
  children: (run: Shown<Result>) => ComponentChildren;
}

/** Computes something of the open study, and shows it. Figures of earlier inputs are greyed. */
export function Computed<Result>({ job, order, follow, children }: Props<Result>): JSX.Element {
  const study = useStudy();
  const run = useRun<Result>(job);
  const valid = study.valid.value;
  useEffect(() => {
    const timer = valid && follow ? setTimeout(() => job.follow(order)) : undefined;
    return () => clearTimeout(timer);
  }, [job, JSON.stringify(order), valid, follow]);
  return (
    <>
      {study.faulty.value ? (
        <Caution>
          {t("The study has faults, and cannot be computed.")}{" "}
          {order.job !== "verdict" && <a href={link({ view: undefined })}>{t("Show them")}</a>}
        </Caution>
      ) : (
        <Status job={job} order={order} ready={valid} />
      )}
      {run && (
        <div class={sameOrder(run.order, order) && !study.faulty.value ? "computed" : "stale"}>{children(run)}</div>
      )}
    </>
  );
}
