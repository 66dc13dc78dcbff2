// The Decomposition view: opening contexts and bags, stepping, and saving the picture.

import { expect, test } from "./harness";

const AXIOMS = `Cook ⊑ Person ⊓ ∃makes.Soup
Soup ⊑ Dish ⊓ ∃contains.Water
Dish ⊑ Food
Water ⊑ Liquid
∃makes.Food ⊑ Provider`;

const address = { axioms: AXIOMS, view: "decomposition", class: "Cook" };

test("a context opens into bags, and a bag into its names and clauses", async ({ alcove, page }) => {
  await alcove.open(address);
  const widths = page.getByRole("radiogroup", { name: "Decomposition" });
  await expect(widths.locator("label").first()).toContainText("width 3");
  await expect(widths.getByText(/, admissible$/)).toHaveCount(3);

  const soup = page.getByRole("button", { name: /^Context of Soup/ });
  for (const isOpen of ["false", "true"]) {
    await soup.press("Enter");
    await expect(soup).toHaveAttribute("aria-expanded", isOpen);
  }
  await page.getByRole("button", { name: /^Bag of (?=.*Dish)(?=.*Food)/ }).press("Enter");
  await expect(page.getByRole("list", { name: "Clauses of the bag" })).toContainText("Dish ⊑ Food");

  const dish = page.getByRole("list", { name: "Names of the bag" }).getByRole("button", { name: "Dish" });
  await dish.click();
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("holds the lit name");
  await page.reload();
  await expect(dish).toHaveAttribute("aria-pressed", "true");
  await alcove.expectAccessible();
});

test("R1–R5 lead to the chosen subsumption, with a clause crossing a role edge", async ({ alcove, page }) => {
  await alcove.open(address);
  await page.getByRole("radio", { name: "R1–R5" }).click();
  await page.getByLabel("Steps to").selectOption({ label: "Cook ⊑ Provider" });
  const details = page.getByRole("group", { name: "Details" });
  await expect(details).toContainText("Before the first step");
  const rules: string[] = [];
  const last = Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));
  for (let step = 1; step <= last; step++) {
    const before = await details.innerText();
    await page.getByRole("button", { name: "Next step" }).click();
    await expect.poll(() => details.innerText()).not.toBe(before);
    rules.push(await details.getByRole("heading").first().innerText());
  }
  expect(rules).toContain("R4: cross a role edge");
  await expect(page.locator(".decomposition-token")).toHaveText("Cook ⊑ Provider");
  await alcove.expectAccessible();
});

test("the overestimation and the elimination can be stepped through", async ({ alcove, page }) => {
  const details = page.getByRole("group", { name: "Details" });
  await alcove.open({ ...address, "decomposition.phase": "overestimate", "decomposition.step": "999" });
  await expect(details).toContainText("Cook ⇝ Provider");
  await page.getByRole("radio", { name: "Elimination" }).click();
  await expect(details).toContainText("Names that occur in one clause are neighbours");
  await page.getByRole("button", { name: "Last step" }).click();
  await expect(details).toContainText("has no neighbour left");
});

test("the picture saves as SVG and TikZ, with names as text", async ({ alcove, page }) => {
  await alcove.open({ axioms: "A ⊑ 'x_1 & $y'", view: "decomposition", class: "A" });
  const save = async (format: string) => {
    await page.getByRole("button", { name: "Save the picture" }).click();
    return (await alcove.download(page.getByRole("button", { name: format }))).text;
  };
  expect(await save("SVG")).toContain("x_1 &amp; $y");
  expect(await save("LaTeX with TikZ")).toContain(String.raw`x\_1 \& \$y`);
});
