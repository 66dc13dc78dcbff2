// The Tableau view, as a lecturer and a student use it.

import type { Page } from "@playwright/test";
import { expect, test } from "./harness";

const FIRST = { axioms: "Class: A, B", view: "tableau", "tableau.query": "∃r.A ⊓ ∀r.(¬A ⊔ B)" };

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const sentence = (page: Page) => page.locator(".tableau-sentence");

async function openExample(page: Page, title: string) {
  await page.locator(".tableau-bar").getByRole("button", { name: "Examples" }).click();
  await button(page, title).click();
}

const CASES: Record<string, [question: string, ending: RegExp]> = {
  "A subsumption": ["Does ∃hasChild.Doctor ⊑ Parent follow?", /^Follows/],
  "An instance, by cases": ["∃likes.(Tall", /^Follows/],
  "Subset blocking": ["Is Human satisfiable?", /^Satisfiable.*gives a model/],
  "A block that must be broken": ["Is C ⊓ ∃S.C satisfiable?", /^Unsatisfiable/],
  "Dynamic blocking": ["Is A satisfiable?", /^Satisfiable/],
  "Only infinite models": ["Is ¬C satisfiable?", /^Satisfiable.*unravels into an infinite one/],
  "Pairwise blocking": ["Is ¬C satisfiable?", /^Unsatisfiable/],
  "Too weak a blocking": ["Is ¬C satisfiable?", /^“Satisfiable”, wrongly/],
  "Counting by merging": ["Is ∃r.A", /^Satisfiable/],
};

test("each example ends as it should", async ({ alcove, page }) => {
  await alcove.open(FIRST);
  for (const [title, [question, ending]] of Object.entries(CASES)) {
    await test.step(title, async () => {
      await openExample(page, title);
      await expect(page.getByRole("region", { name: "Reduction" })).toContainText(question);
      await expect(page.locator(".tableau [aria-busy=true]")).toHaveCount(0);
      await button(page, "Last step").click();
      await expect(sentence(page)).toHaveText(ending);
    });
  }
});

test("thrashing takes thousands of branches, and backjumping a dozen", async ({ alcove, page }) => {
  await alcove.open(FIRST);
  await openExample(page, "Thrashing, and backjumping");
  const cells = (name: string) => page.getByRole("row", { name }).getByRole("cell");
  await expect(cells("Branches")).toHaveText(["12", "4,095"]);
  await expect(cells("Answer")).toHaveText(["Inconsistent", "Inconsistent"]);
  await expect(cells("Steps after the first clash").first()).toHaveText("0");
  await alcove.expectAccessible();
});

test("keys step both ways to the same state, and a reload keeps it", async ({ alcove, page }) => {
  await alcove.open(FIRST);
  await button(page, "Next clash").click();
  await expect(sentence(page)).toHaveText("x₁ cannot be both A and ¬A; this depends on choice 1.");
  const board = page.locator(".tableau-board");
  const atClash = await board.ariaSnapshot();
  await alcove.expectAccessible();
  await page.keyboard.press("ArrowLeft");
  await expect(sentence(page)).toContainText("try ¬A");
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => board.ariaSnapshot()).toBe(atClash);
  await expect(page).toHaveURL(/tableau\.step=6/);
  await page.reload();
  await expect.poll(() => board.ariaSnapshot()).toBe(atClash);
});

test("a switch changes the run, and a mistake in the question is told", async ({ alcove, page }) => {
  await alcove.open(FIRST);
  await expect(page.getByText("Step 0 of 9")).toBeVisible();
  await page.getByRole("button", { name: /^Switches/ }).click();
  await page.getByRole("checkbox", { name: "Unit propagation" }).click();
  await expect(page.getByText("Step 0 of 6")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.getByRole("textbox", { name: "Question" }).fill("A ⊓");
  await expect(page.getByRole("alert")).toBeVisible();
});

test("a student finds the model by hand, with a reason, a hint and undo", async ({ alcove, page }) => {
  await alcove.open({ ...FIRST, "tableau.query": "A ⊓ (¬A ⊔ B)", "tableau.mode": "practice" });
  await button(page, "⊔-rule").click();
  await expect(page.getByText("No concept in L(x₀) has ⊔ as its outermost symbol.")).toBeVisible();
  await button(page, "Hint").click();
  await expect(page.getByText("Look at the label of x₀.")).toBeVisible();
  await alcove.expectAccessible();
  const steps: [buttons: string[], told: string][] = [
    [["⊓-rule"], "each of its parts"],
    [["⊔-rule", "¬A from ¬A ⊔ B"], "cannot be both"],
    [["Undo"], "each of its parts"],
    [["⊔-rule", "B from ¬A ⊔ B"], "try B"],
    [["No rule applies"], "Satisfiable"],
  ];
  for (const [names, told] of steps) {
    for (const name of names) await button(page, name).click();
    await expect(sentence(page)).toContainText(told);
  }
});

test("the handout lists every step, and its LaTeX keeps names as text", async ({ alcove, page }) => {
  await alcove.open({ ...FIRST, "tableau.query": "'50% & more' ⊓ (A ⊔ B)", "tableau.mode": "solution" });
  await expect(page.locator(".tableau-sheet ol > li")).toHaveCount(3);
  await alcove.expectAccessible();
  const { text } = await alcove.download(button(page, "Save as LaTeX"));
  expect(text).toContain("\\begin{tikzpicture}");
  expect(text).toContain("50\\% \\& more");
});

test("a node with number restrictions leads to the Counting view", async ({ alcove, page }) => {
  await alcove.open({ ...FIRST, "tableau.query": "≥2 r.A ⊓ ≤3 r", "tableau.step": "2" });
  await page.getByRole("button", { name: /^x₀/ }).click();
  await button(page, "Count its neighbours by inequations").click();
  await expect(page.getByRole("tab", { name: "Counting" })).toHaveAttribute("aria-selected", "true");
});
