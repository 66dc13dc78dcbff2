// Turns any text into LaTeX that prints it.

const pairs = (table: string) =>
  table
    .trim()
    .split(/\s+/)
    .map((pair) => [pair.slice(0, 1), pair.slice(1)] as const);

const MATH = pairs(String.raw`
  ⊓\sqcap ⊔\sqcup ¬\neg ∃\exists ∀\forall ⊑\sqsubseteq ⊒\sqsupseteq ⋢\not\sqsubseteq ≡\equiv ⊤\top ⊥\bot ≥\geq ≤\leq
  ≠\neq ≈\approx ≉\not\approx ≐\doteq ∘\circ ∈\in ∉\notin ⊆\subseteq ⊇\supseteq ∪\cup ∩\cap ∅\emptyset ∖\setminus
  ∧\wedge ∨\vee →\rightarrow ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ⟹\Longrightarrow ⇝\rightsquigarrow ↦\mapsto
  ⊨\models ⊭\not\models ⊢\vdash ⟨\langle ⟩\rangle ×\times ·\cdot −- ∞\infty □\Box ◇\Diamond ✓\checkmark ✗\times ✕\times
  ′{}' ⁻{}^- ⁺{}^+ ₊{}_+ ᴵ{}^\mathcal{I} ℐ\mathcal{I} ℒ\mathcal{L} ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8
  ₉{}_9 ₙ{}_n ₘ{}_m ᵢ{}_i ⱼ{}_j α\alpha β\beta γ\gamma δ\delta ε\varepsilon λ\lambda μ\mu π\pi σ\sigma Δ\Delta Σ\Sigma
  << >> ||
`);

const TEXT = pairs(String.raw`
  \\textbackslash{} {\{ }\} $\$ &\& #\# %\% _\_ ^\textasciicircum{} ~\textasciitilde{} "\textquotedbl{} [{[} ]{]} *{*}
  -{-} '\textquotesingle{} …\dots{} –-- —--- ‘\textquoteleft{} ’\textquoteright{} “\textquotedblleft{} ”\textquotedblright{}
`);

const COMMANDS = new Map<string, string>([
  ...MATH.map(([symbol, command]) => [symbol, `\\ensuremath{${command}}`] as const),
  ...TEXT,
  ["`", "\\textasciigrave{}"],
]);

/** The text as LaTeX, for use in a {@link texDocument}. Nothing in it is read as a command. */
export function tex(text: string): string {
  const escape = (character: string) => {
    const command = COMMANDS.get(character);
    if (command) return command;
    if (/[\s\p{Cc}]/u.test(character)) return " ";
    if (/[ -~À-ÖØ-öø-ÿ]/.test(character)) return character;
    return `\\unichar{${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}}`;
  };
  return Array.from(text, escape).join("");
}

/** A whole document around a body: `standalone` is cropped to a picture, and `article` has pages. */
export function texDocument(body: string, kind: "standalone" | "article" = "standalone"): string {
  return String.raw`\documentclass[${kind === "standalone" ? "border=6pt" : "a4paper"}]{${kind}}
\usepackage{iftex,amsmath,amssymb,tikz}
\usetikzlibrary{arrows.meta}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \newcommand{\unichar}[1]{{\tiny U+#1}}
\else
  \usepackage{fontspec}
  \newcommand{\unichar}[1]{\symbol{"#1}}
\fi
\begin{document}
${body}
\end{document}
`;
}
