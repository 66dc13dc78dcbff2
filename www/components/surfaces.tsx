// What views are laid out with: panels, notices, badges, figures and empty states.

import type { ComponentChildren } from "preact";
import { Icon } from "./Icon";
import "./surfaces.css";

/** A colour with one meaning throughout the page. Words or a shape must always say the same. */
export type Tone = "plain" | "muted" | "accent" | "new" | "clash" | "blocked" | "inferred";

interface PanelProps {
  title: ComponentChildren;
  /** Controls beside the title. */
  actions?: ComponentChildren;
  /** Takes the height that is left in a `view` or a `stack`. */
  grow?: boolean;
  /** Has no padding, for a picture or a list. */
  flush?: boolean;
  children: ComponentChildren;
}

export function Panel({ title, actions, grow, flush, children }: PanelProps) {
  return (
    <section class={`panel${grow ? " grow" : ""}`}>
      <header>
        <h2>{title}</h2>
        {actions && <div class="row">{actions}</div>}
      </header>
      <div class={`panel-body${flush ? " flush" : ""}`}>{children}</div>
    </section>
  );
}

interface NoticeProps {
  kind?: "info" | "success" | "warning" | "error";
  actions?: ComponentChildren;
  children: ComponentChildren;
}

const NOTICE_ICONS = { info: "info", success: "check", warning: "warning", error: "warning" } as const;

/** An `error` is announced as an alert. */
export function Notice({ kind = "info", actions, children }: NoticeProps) {
  return (
    <div class={`notice ${kind}`} role={kind === "error" ? "alert" : undefined}>
      <Icon name={NOTICE_ICONS[kind]} />
      <div class="notice-text">{children}</div>
      {actions && <div class="row">{actions}</div>}
    </div>
  );
}

/** Stands where there is nothing to show yet, and says what to do next. */
export function EmptyState({ title, actions, children }: Pick<PanelProps, "title" | "actions"> & Partial<PanelProps>) {
  return (
    <div class="empty">
      <h2>{title}</h2>
      {children && <p>{children}</p>}
      {actions && <div class="row">{actions}</div>}
    </div>
  );
}

export function Badge({ tone = "plain", children }: { tone?: Tone; children: ComponentChildren }) {
  return <span class={`badge tone-${tone}`}>{children}</span>;
}

/** A row of figures, each under its name. */
export function Figures({ of }: { of: Record<string, string | number> }) {
  return (
    <dl class="figures">
      {Object.entries(of).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{typeof value === "number" ? value.toLocaleString("en") : value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** `1 class`, `2,748 classes`. */
export function count(number: number, one: string, many = `${one}s`): string {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}
