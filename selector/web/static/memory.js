// What was typed survives a reload. Each tab has its own, and a new tab starts from the latest.

const KEY = `selector ${new URL(".", location).pathname}`;

function recalled() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

/** For each kind of form: the subject that is shown, and the texts of every subject. */
export const memory = {
  units: "si",
  rank: "size",
  family: { name: "", drafts: {} },
  calc: { name: "", drafts: {} },
  ...recalled(),
};

export function remember() {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(memory));
  } catch {
    // Storage is full or switched off. The page works without it.
  }
}

// The Back button can bring a page back as it was, though the form has since changed on another.
addEventListener("pageshow", (event) => event.persisted && location.reload());

/** As the server takes it. */
export function state(kind = document.body.dataset.kind) {
  const { name, drafts } = memory[kind];
  return { kind, name, texts: drafts[name] ?? {}, units: memory.units, rank: memory.rank };
}

export function fileName(ending) {
  const { name, texts } = state();
  return `${(texts["project.title"] || name).replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60)}.${ending}`;
}

/** Ties a control to a setting, if the page has that control. */
export function setting(id, changed) {
  const control = document.getElementById(id);
  if (!control) return;
  if (id in memory) control.value = memory[id];
  control.addEventListener("input", () => {
    memory[id] = control.value;
    remember();
    changed();
  });
}
