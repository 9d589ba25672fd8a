import { byId } from "./dom.js";

const KEY = "numsmith-theme";

/** The page follows the system's theme, unless the button has chosen the other. */
export function offerThemes(): void {
  const button = byId("theme");
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (dataset.theme ? dataset.theme === "dark" : system.matches);
  const show = () => button.setAttribute("aria-pressed", String(isDark()));

  button.addEventListener("click", () => {
    const other = isDark() ? "light" : "dark";
    const theme = isDark() === system.matches ? other : "";
    dataset.theme = theme;
    withStorage((storage) => storage.setItem(KEY, theme));
    show();
  });
  system.addEventListener("change", show);
  withStorage((storage) => {
    dataset.theme = storage.getItem(KEY) ?? "";
  });
  show();
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // Where storage is blocked, the choice lasts for one visit.
  }
}
