// The Counting view.

import { expect, test } from "./harness";

test("an example steps from its restrictions to a clash in a proxy, and on to no solution", async ({
  alcove,
  page,
}) => {
  await alcove.open({ axioms: "A ⊑ B", view: "counting" });
  await page.getByRole("button", { name: /^A clash in a proxy/ }).click();
  await expect(page.getByText("Node x has 3 restrictions to count.")).toBeVisible();
  for (let step = 0; step < 5; step++) await page.getByRole("button", { name: "Next step" }).click();
  await expect(page.getByText(/No neighbour can be in (Vegan and in Angler|Angler and in Vegan)/)).toBeVisible();
  await page.getByRole("button", { name: "Last step" }).click();
  await expect(page.getByRole("group", { name: "Inequations" }).getByText("conflict")).toHaveCount(3);
  await expect(page.getByRole("region", { name: "By inequations" })).toContainText("unsatisfiable");
});

test("one proxy stands beside the many nodes of merging", async ({ alcove, page }) => {
  await alcove.open({ axioms: "Skeleton ⊑ ≥306 hasBone.Bone", view: "counting", class: "Skeleton" });
  await expect(page.getByRole("group", { name: "Proxies of x" })).toContainText("×306");
  await expect(page.getByRole("region", { name: "By merging" })).toContainText("307");
  await alcove.expectAccessible();
});

test("a label stays text in the saved Venn diagram", async ({ alcove, page }) => {
  await alcove.open({ axioms: "A ⊑ ≥2 r.'<b>&_'", view: "counting", class: "A" });
  await page.getByRole("button", { name: "Save the picture" }).first().click();
  const { text } = await alcove.download(page.getByRole("button", { name: "LaTeX with TikZ" }));
  expect(text).toContain(String.raw`\&\_`);
});
