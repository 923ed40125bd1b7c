// The table of the method's parameters.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { label, t, word } from "../language";
import { useStudy } from "../state/study";
import { Findings, Input, idOf } from "./inputs";
import { givenParameters, parameterShape, parametersOf } from "./shape";

export function Parameters(): JSX.Element {
  const data = useStudy().file.data.value;
  const [search, setSearch] = useState("");
  const paths = givenParameters(data);
  const found = parametersOf(data).filter((p) =>
    `${p.key} ${word(p.meaning)}`.toLowerCase().includes(search.toLowerCase()),
  );
  return (
    <>
      <p class="note">{t("An empty field keeps the method's default, whose origin is marked beside it.")}</p>
      <input
        type="search"
        aria-label={t("Search")}
        placeholder={t("Search")}
        value={search}
        onInput={(event) => setSearch(event.currentTarget.value)}
      />
      <table class="parameters">
        <thead>
          <tr>
            <th scope="col">{t("Parameter")}</th>
            <th scope="col">{t("Value")}</th>
            <th scope="col">{t("Origin")}</th>
          </tr>
        </thead>
        <tbody>
          {found.map((p) => {
            const path = paths.get(p.key) ?? ["parameters", p.key];
            const origin = paths.has(p.key) ? "study" : p.origin;
            return (
              <tr key={p.key}>
                <td>
                  <label for={idOf(path)}>{word(p.meaning)}</label>
                  <small class="code">{p.key}</small>
                  <Findings path={path} deep />
                </td>
                <td>
                  <Input path={path} shape={{ ...parameterShape(p), about: p.source }} />
                </td>
                <td>
                  <span class={`mark ${origin}`}>{label(origin, "origin")}</span>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </>
  );
}
