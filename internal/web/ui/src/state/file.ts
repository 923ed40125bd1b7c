// The open study: its text, its history, and the way to the disk.
// Each edit goes at once into the browser's storage, and shortly after to the server, as a draft.

import { batch, computed, signal } from "@preact/signals";
import { address, call, messageOf, Refusal } from "../api";
import { t } from "../language";
import type { Draft, Revision } from "../model";
import { recall, remember } from "../storage";
import { parse, resolved } from "../yaml/data";
import { type Edit, edited } from "../yaml/edit";
import { create, folder } from "./folder";
import { fileLink } from "./route";

const draftDelay = 400;
const longestHistory = 200;
/** Keystrokes in one place that follow within so many ms are undone together. */
const typingPause = 1500;

export class StudyFile {
  readonly text = signal("");
  /** Is the file as it was last seen on disk. */
  readonly disk = signal<Revision>({ text: "", version: "" });
  /** Is the version that the edits stem from. */
  private readonly base = signal("");
  readonly unsaved = computed(() => this.text.value !== this.disk.value.text);
  readonly conflict = computed(() => this.unsaved.value && this.base.value !== this.disk.value.version);
  /** Says that neither the browser nor the server holds the last edit. */
  readonly atRisk = signal(false);
  readonly notice = signal("");

  readonly tree = computed(() => parse(this.text.value));
  readonly data = computed(() => this.tree.value && resolved(this.tree.value));

  /** Each step of the history keeps its own version, so that none can overwrite what another program has saved. */
  readonly past = signal<Revision[]>([]);
  readonly future = signal<Revision[]>([]);
  private last = { place: "", time: 0 };
  private timer?: ReturnType<typeof setTimeout>;
  /** Keeps the requests in order, so that no late draft follows a save. */
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(readonly name: string) {}

  /** Opens a file, with this tab's own draft, or else the newer of those that the browser and the server hold. */
  static async open(name: string): Promise<StudyFile> {
    const file = new StudyFile(name);
    const { draft, ...disk } = await file.read();
    const [tab, browser]: (Draft | null)[] = [recall(file.key(), "sessionStorage"), recall(file.key())].map((kept) =>
      JSON.parse(kept ?? "null"),
    );
    const newest = tab ?? (browser && browser.time >= (draft?.time ?? 0) ? browser : draft);
    file.take(disk);
    if (newest && newest.text !== disk.text) {
      file.past.value = [disk];
      file.text.value = newest.text;
      file.base.value = newest.version;
      file.notice.value = t("Your unsaved changes have been restored.");
    }
    if (newest) {
      file.keep();
    }
    return file;
  }

  /** Replaces the text. Changes in one place in quick succession make one step of the history. */
  write(text: string, place = ""): void {
    if (text === this.text.value) {
      return;
    }
    const continued = place !== "" && place === this.last.place && Date.now() - this.last.time < typingPause;
    batch(() => {
      if (!continued) {
        this.past.value = [...this.past.value.slice(-longestHistory), this.present()];
      }
      this.future.value = [];
      this.show(text);
      this.last = { place, time: Date.now() };
    });
  }

  edit(edits: Edit[], place = ""): void {
    const text = edited(this.text.value, edits);
    if (text === undefined) {
      this.notice.value = t(
        "This change cannot be made in the form, as other parts of the file rest on it. Make it in the text.",
      );
    } else {
      this.write(text, place);
    }
  }

  /** Reports whether the last change was a keystroke, which others are likely to follow. */
  typing(): boolean {
    return this.last.place !== "";
  }

  undo(from = this.past, to = this.future): void {
    const step = from.value.at(-1);
    if (step) {
      batch(() => {
        to.value = [...to.value, this.present()];
        from.value = from.value.slice(0, -1);
        this.base.value = step.version;
        this.show(step.text);
      });
    }
  }

  redo(): void {
    this.undo(this.future, this.past);
  }

  save(): Promise<void> {
    return this.inTurn(async () => {
      const sent = this.present();
      try {
        const { version } = await call<Revision>("PUT", this.url("files"), sent);
        const carried = (step: Revision) => (step.version === sent.version ? { ...step, version } : step);
        batch(() => {
          this.disk.value = { text: sent.text, version };
          this.base.value = carried(this.present()).version;
          this.past.value = this.past.value.map(carried);
          this.future.value = this.future.value.map(carried);
          this.notice.value = "";
        });
        this.keep();
      } catch (error) {
        if (error instanceof Refusal && error.status === 409) {
          this.disk.value = await this.read();
        }
        this.notice.value = this.conflict.value ? "" : t("The file was not saved: {0}", messageOf(error));
      }
    });
  }

  /** Writes the text to a new file beside this one, and opens that. */
  saveCopy(): Promise<void> {
    return this.inTurn(async () => {
      try {
        const name = await create(this.name, { text: this.text.value });
        this.revert();
        location.hash = fileLink(name);
      } catch (error) {
        this.notice.value = t("The file was not saved: {0}", messageOf(error));
      }
    });
  }

  /** Goes back to the file on disk. That can be undone. */
  revert(): void {
    this.write(this.disk.value.text);
  }

  /** Looks whether another program has changed the file. Without edits of our own, the text follows. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const disk = await this.read();
      if (this.unsaved.value && disk.text !== this.text.value) {
        this.disk.value = disk;
      } else if (disk.version !== this.disk.value.version && disk.version !== "") {
        this.take(disk);
      }
    });
  }

  private present(): Revision {
    return { text: this.text.value, version: this.base.value };
  }

  private take(disk: Revision): void {
    batch(() => {
      this.disk.value = disk;
      this.base.value = disk.version;
      this.text.value = disk.text;
      this.past.value = [];
      this.future.value = [];
    });
  }

  private show(text: string): void {
    this.text.value = text;
    this.notice.value = "";
    this.last.place = "";
    if (!this.unsaved.value) {
      this.base.value = this.disk.value.version;
    }
    this.keep();
  }

  private keep(): void {
    const draft = this.unsaved.value ? { ...this.present(), time: Date.now() } : undefined;
    this.atRisk.value = !remember(this.key(), JSON.stringify(draft)) && draft !== undefined;
    remember(this.key(), JSON.stringify(draft), "sessionStorage");
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.inTurn(async () => {
        await call(draft ? "PUT" : "DELETE", this.url("drafts"), draft);
        this.atRisk.value &&= draft?.text !== this.text.value;
      });
    }, draftDelay);
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    // A server that cannot be reached has a banner of its own.
    const done = this.queue.then(task).catch(() => {});
    this.queue = done;
    return done;
  }

  /** Gets the file. One that is gone has no version, so that saving makes it anew. */
  private async read(): Promise<Revision & { draft?: Draft }> {
    try {
      return await call("GET", this.url("files"));
    } catch (error) {
      if (error instanceof Refusal && error.status === 404 && recall(this.key())) {
        return { text: "", version: "" };
      }
      throw error;
    }
  }

  private url(kind: "files" | "drafts"): string {
    return address(`api/${kind}/${this.name}`);
  }

  private key(): string {
    return `draft ${folder.value?.path}/${this.name}`;
  }
}
