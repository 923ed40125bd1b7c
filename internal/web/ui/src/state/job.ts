// One kind of computation on the server. A new one ends the one before.

import { batch, signal } from "@preact/signals";
import { address, messageOf, Refusal, send } from "../api";
import { t } from "../language";
import type { Fault } from "../model";

export interface Order {
  job: "study" | "verdict" | "scenario" | "uncertainty" | "optimize" | "rank";
  file: string;
  text?: string;
  cases?: string[];
  end_state?: string;
  scenario?: string;
  samples?: number;
  category?: string;
  /** Tells apart the states of the files on disk that the job reads. The server has no use for it. */
  stamp?: string;
}

const keptOrders = 4;

interface Line {
  done?: number;
  total?: number;
  id?: string;
  faults?: Fault[];
}

export function sameOrder(a: Order | undefined, b: Order | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

async function* lines(response: Response): AsyncGenerator<Line> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    const parts = (rest + chunk.value).split("\n");
    rest = parts.pop() ?? "";
    yield* parts.map((part) => JSON.parse(part));
  }
}

export class Job {
  /** Is set while it runs. The total is 0 until it is known. */
  readonly progress = signal<{ done: number; total: number } | undefined>(undefined);
  readonly finished = signal<{ id: string; order: Order } | undefined>(undefined);
  readonly problem = signal("");
  /** Is the last order, however it ended. */
  ordered?: Order;
  /** Holds the orders of the latest runs, by their id. */
  readonly orders = new Map<string, Order>();
  private controller?: AbortController;

  async start(order: Order): Promise<void> {
    this.cancel();
    const controller = new AbortController();
    this.controller = controller;
    this.ordered = order;
    this.progress.value = { done: 0, total: 0 };
    this.problem.value = "";
    let id: string | undefined;
    let problem = t("The computation was broken off.");
    try {
      for await (const line of lines(await send("POST", address("api/runs"), order, controller.signal))) {
        id = line.id;
        if (line.faults) {
          problem = new Refusal(400, line.faults).message;
        } else if (line.total && !controller.signal.aborted) {
          this.progress.value = { done: line.done ?? 0, total: line.total };
        }
      }
    } catch (error) {
      problem = error instanceof TypeError ? problem : messageOf(error);
    }
    if (id) {
      this.orders.set(id, order);
      this.orders.delete([...this.orders.keys()].at(-keptOrders - 1) ?? "");
    }
    if (!controller.signal.aborted) {
      batch(() => {
        this.progress.value = undefined;
        this.problem.value = id ? "" : problem;
        this.finished.value = id ? { id, order } : undefined;
      });
    }
  }

  /** Starts an order unless it was the last. One that was cancelled or failed is not tried again. */
  follow(order: Order): void {
    if (sameOrder(order, this.finished.peek()?.order)) {
      this.cancel();
      this.ordered = order;
    } else if (!sameOrder(order, this.ordered)) {
      this.start(order);
    }
  }

  cancel(): void {
    this.controller?.abort();
    this.progress.value = undefined;
  }
}
