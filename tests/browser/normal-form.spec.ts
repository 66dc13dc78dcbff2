import { expect, test } from "./harness";

const AXIOMS = "Parent ≡ Person ⊓ ∃hasChild.Person; Twin ⊑ ≥2 hasParent; Dog ⊑ ¬Person";

test("an axiom stands beside its clauses and opens in first-order logic", async ({ alcove, page }) => {
  await alcove.open({ axioms: AXIOMS });
  await alcove.show("Normal form");
  const rows = page.getByRole("list", { name: "Normal form" }).getByRole("listitem");
  await expect(rows).toHaveCount(6);
  await expect(rows.nth(2).locator(".normal-fresh")).toHaveText("∃hasChild.Person");

  await rows.last().getByRole("button").click();
  await expect(page.locator(".normal-detail")).toContainText("∀x (Dog(x) → ¬Person(x))");
  await alcove.expectAccessible();
});

test("the rows can be searched, turned round and cut down to the pure form", async ({ alcove, page }) => {
  await alcove.open({ axioms: AXIOMS });
  await alcove.show("Normal form");
  const rows = page.getByRole("list", { name: "Normal form" }).getByRole("listitem");
  await page.getByRole("searchbox", { name: "Search the axioms" }).fill("twin");
  await expect(rows).toHaveCount(1);

  await page.getByRole("radio", { name: "Pure form" }).check();
  await page.getByRole("radio", { name: "By clause" }).check();
  await expect(rows.first()).toHaveText(/^Twin ⊑ ∃hasParent\.⊤Twin ⊑ ≥2 hasParent/);
});
