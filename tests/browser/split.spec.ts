// The Split view: the cut, moving an axiom, and a run in each mode.

import { expect, test } from "./harness";

const AXIOMS = `Cook ⊑ Person
Cook ⊑ ∃makes.Soup
Person ⊓ ∃makes.Food ⊑ Provider
Soup ⊑ Dish
Dish ⊑ Meal
Meal ⊑ Food ⊓ ¬Drink`;

test("the scores follow an axiom that is moved across", async ({ alcove, page }) => {
  await alcove.open({ axioms: AXIOMS, view: "split" });
  const shared = page.getByRole("region", { name: "Shared names" });
  await expect(shared.getByRole("listitem")).toHaveText(["Soup", "Food"]);
  await expect(shared).toContainText("50 : 50");
  await page.getByRole("button", { name: "Move Dish ⊑ Meal to part 1" }).click();
  await expect(shared).toContainText("4 shared names");
  await expect(shared).toContainText("67 : 33");
  await page.getByRole("button", { name: "Undo 1 move" }).click();
  await expect(shared).toContainText("2 shared names");
});

for (const mode of ["parallel", "distributed"]) {
  test(`the parts decide a subsumption by messages in ${mode} mode`, async ({ alcove, page }) => {
    await alcove.open({ axioms: AXIOMS, view: "split", "split.question": "Cook ⊑ Provider", "split.mode": mode });
    await expect(page.getByText(/^entailed, after \d+ messages$/)).toBeVisible();
    const log = page.getByRole("list", { name: "Messages" });
    await expect(log.getByRole("listitem")).toHaveCount(1);
    await page.getByRole("button", { name: "Last step" }).click();
    await expect(log).toContainText("Part 1 sends x₁ : Soup");
    await expect(log.getByRole("listitem").last()).toHaveText("x₀ cannot exist");
    await alcove.expectAccessible();
  });
}

test("an answer that a left-out axiom could change is marked", async ({ alcove, page }) => {
  await alcove.open({ axioms: `${AXIOMS}\nTrans(makes)`, view: "split", "split.question": "Cook ⊑ Drink" });
  await expect(page.getByText(/^not entailed by the ALC axioms alone/)).toBeVisible();
  await expect(page.getByText("not ALC", { exact: true })).toBeVisible();
});
