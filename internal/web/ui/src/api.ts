// Talks to the server. Every request carries the token from the page's address.

import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { language, learn, t } from "./language";
import type { Fault } from "./model";

const token = new URLSearchParams(location.search).get("token") ?? "";

/** Says whether the last request reached the server that this page came from. */
export const connected = signal(true);

/** The server's refusal, in the user's language. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    faults: Fault[],
  ) {
    super(faults.map((fault) => (fault.line > 0 ? `${fault.file}:${fault.line}: ` : "") + fault.text).join("\n"));
  }
}

export function address(route: string, query: [string, string][] = []): string {
  const path = route.split("/").map(encodeURIComponent).join("/");
  return `/${path}?${new URLSearchParams([...query, ["lang", language.value], ["token", token]])}`;
}

export async function send(method: string, url: string, body?: unknown, abort?: AbortSignal): Promise<Response> {
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(url, { method, headers, body: JSON.stringify(body), signal: abort }).catch((error) => {
    if (abort?.aborted) {
      throw error;
    }
  });
  connected.value = response !== undefined && response.status !== 401;
  if (!response || !connected.value) {
    throw new Error(t("The server cannot be reached."));
  }
  if (!response.ok) {
    throw new Refusal(response.status, (await response.json()).faults);
  }
  return response;
}

export async function call<T>(method: string, url: string, body?: unknown, abort?: AbortSignal): Promise<T> {
  const answer = await (await send(method, url, body, abort)).json();
  if (answer.words) {
    learn(answer.words);
  }
  return answer;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

interface Loaded<T> {
  /** Is the answer for an earlier address while `loading` is set. */
  value?: T;
  problem?: string;
  loading: boolean;
}

/** Gets an address whenever it changes. */
export function useGet<T>(url: string | undefined): Loaded<T> {
  const [state, setState] = useState<{ url?: string; value?: T; problem?: string }>({});
  useEffect(() => {
    const controller = new AbortController();
    if (url) {
      call<T>("GET", url, undefined, controller.signal).then(
        (value) => setState({ url, value }),
        (error) => controller.signal.aborted || setState({ url, problem: messageOf(error) }),
      );
    }
    return () => controller.abort();
  }, [url]);
  return url ? { value: state.value, problem: state.problem, loading: state.url !== url } : { loading: false };
}

/** Lets the browser save something as a file. */
export function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
