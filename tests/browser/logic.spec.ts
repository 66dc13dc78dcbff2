// The Logic view: the name and profiles, translations, and the interpretation editor.

import { expect, test } from "./harness";

test("each letter and profile leads to its axioms, and those to other logics", async ({ alcove, page }) => {
  await alcove.open({ axioms: "Tandem ⊑ ≥2 has.Seat\nSeat ⊑ ∃has⁻.Cycle\nCycle ⊑ ∀has.Part", view: "logic" });
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText("ALCIQ");
  await expect(panel).toContainText("ExpTime-complete");
  await expect(panel.getByText("✓ inside")).toHaveCount(1);
  const inverses = panel.locator("details").filter({ has: page.getByText("I", { exact: true }) });
  await inverses.locator("summary").click();
  await alcove.expectAccessible();
  await inverses.getByRole("button", { name: "Seat ⊑ ∃has⁻.Cycle" }).click();
  await expect(panel).toContainText("∀x (Seat(x) → ∃y (has(y, x) ∧ Cycle(y)))");
  await alcove.expectAccessible();
});

test("a drawing is judged as it changes, and is kept in the address", async ({ alcove, page }) => {
  await alcove.open({
    axioms: "A ⊑ ∃r.B",
    view: "logic",
    "logic.part": "interpretation",
    "logic.concept": "∀r.B ⊓ ¬B",
  });
  await page.getByRole("checkbox", { name: "A", exact: true }).check();
  await expect(page.getByText("fails at d1")).toBeVisible();
  await page.getByRole("button", { name: "Add element" }).click();
  await page.getByRole("combobox", { name: "Element" }).selectOption("d1");
  await page.getByRole("button", { name: "Add arrow" }).click();
  await expect(page.getByText("Extension: {d2}")).toBeVisible();
  await page.getByRole("combobox", { name: "Element" }).selectOption("d2");
  await page.getByRole("checkbox", { name: "B", exact: true }).check();
  await page.reload();
  await expect(page.getByText("Extension: {d1}")).toBeVisible();
  await expect(page.getByText("a model", { exact: true })).toBeVisible();
  await alcove.expectAccessible();
});

test("a damaged drawing in a link is named", async ({ alcove, page }) => {
  await alcove.open({ axioms: "A ⊑ B", view: "logic", "logic.part": "interpretation", "logic.drawing": '{"edges":' });
  await expect(page.getByText("The drawing in this link is damaged")).toBeVisible();
});
