// The form of a map whose keys are the user's names.

import type { ComponentChildren, JSX } from "preact";
import { t } from "../language";
import { slug, unused } from "../state/folder";
import { type Study, useStudy } from "../state/study";
import { type Data, entries, get, keys, type Path } from "../yaml/data";
import { Content, Field, tubeOf } from "./field";
import { Ask, findingsAt, idOf, type Place, RemoveButton } from "./inputs";
import { renamed } from "./rename";
import { actual, isSimple } from "./shape";
import { starter } from "./starter";

/** Renames the member at a path, or removes it. */
export function changeMember({ file }: Study, path: Path, name: string | undefined): void {
  if (file.tree.value) {
    file.edit(renamed(file.tree.value, path, name));
  }
}

export function NameInput({ path, onRename }: { path: Path; onRename?: (name: string) => void }): JSX.Element {
  const study = useStudy();
  const old = String(path.at(-1));
  const rename = (input: HTMLInputElement) => {
    const wanted = /^[\p{L}\p{N}_-]+$/u.test(input.value) ? input.value : slug(input.value);
    const others = keys(get(study.file.data.value, path.slice(0, -1))).filter((key) => key !== old);
    const name = wanted ? unused(others, wanted) : old;
    input.value = old;
    if (name !== old) {
      changeMember(study, path, name);
      onRename?.(name);
    }
  };
  return (
    <div class="row">
      <label for={`${idOf(path)}-name`}>{t("Short name")}</label>
      <div class="controls">
        <input
          id={`${idOf(path)}-name`}
          key={old}
          type="text"
          defaultValue={old}
          onChange={(event) => rename(event.currentTarget)}
        />
      </div>
    </div>
  );
}

interface Props extends Place {
  /** Replaces the form of each member. */
  render?: (path: Path) => ComponentChildren;
  /** Replaces the value of a new member. */
  fresh?: () => Data;
}

export function Members({ path, shape, render, fresh }: Props): JSX.Element {
  const study = useStudy();
  const members = entries(get(study.file.data.value, path));
  const member = shape.of ?? shape;
  const titled = member.fields?.has("title");
  const add = (text: string) => {
    const wanted = titled || /\s/.test(text) ? slug(text) : text;
    const name = unused(
      members.map(([key]) => key),
      wanted || "new",
    );
    const value = fresh?.() ?? starter(member, name, tubeOf(study, path));
    const title = new Map(titled ? [["title", text]] : []);
    study.file.edit([{ path: [...path, name], value: value instanceof Map ? new Map([...title, ...value]) : value }]);
    requestAnimationFrame(() => document.getElementById(idOf([...path, name]))?.setAttribute("open", ""));
  };
  return (
    <>
      {members.map(([name, data], i) => {
        const own = actual(member, data);
        const inner = [...path, name];
        const remover = <RemoveButton what={name} onClick={() => changeMember(study, inner, undefined)} />;
        if (!own.fields && (isSimple(own) || own.kind === "list")) {
          return (
            <div key={name} class="removable">
              <Field path={inner} shape={member} title={name} />
              {remover}
            </div>
          );
        }
        const title = get(data, ["title"]);
        const faulty = findingsAt(study, inner, true).some((finding) => finding.severity === "error");
        return (
          // Keyed by position, a member stays open when it is renamed.
          <div key={i} class="removable card">
            <details id={idOf(inner)} open={members.length === 1 || undefined}>
              <summary class={faulty ? "faulty" : undefined}>
                {typeof title === "string" ? title : name} {typeof title === "string" && <small>{name}</small>}
              </summary>
              <NameInput path={inner} />
              {render ? render(inner) : <Content path={inner} shape={own} />}
            </details>
            {remover}
          </div>
        );
      })}
      <Ask prompt={titled ? t("Title of a new entry") : t("Name of a new entry")} action={t("Add")} onAnswer={add} />
    </>
  );
}
